"""The notation of cd2sbml as TOML tables. Data only: `cd2sbml.notation` loads them."""
