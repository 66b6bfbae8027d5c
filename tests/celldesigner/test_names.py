import pytest
from hypothesis import given
from hypothesis import strategies as st

from cd2sbml.celldesigner.names import Names
from cd2sbml.notation.tables import shipped

NAMES = Names(shipped())


@pytest.mark.parametrize(
    ("spelled", "text"),
    [
        ("Ca_super_2_plus__endsuper_", "Ca²⁺"),
        ("H_sub_2_endsub_O", "H₂O"),
        ("NF_minus__kappa_B", "NF-κB"),
        ("a_br_b_BR_c_space_d_slash_e", "a\nb\nc d/e"),
        ("_underscore_alpha_underscore_", "_alpha_"),
        ("Mg_super_2_plus_", "Mg²⁺"),
        ("(gp91_super_phox/p22_super_phox)", "(gp91ᵖʰᵒˣ/p22ᵖʰᵒˣ)"),
        ("O_sub_2_endsub", "O₂"),
        ("plain_name_1", "plain_name_1"),
    ],
)
def test_a_name_is_decoded_in_one_pass(spelled, text):
    assert NAMES.decode(spelled) == text


def test_all_24_greek_letters_are_decoded_in_both_cases():
    words = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi
    rho sigma tau upsilon phi chi psi omega""".split()
    letters = "αβγδεζηθικλμνξοπρστυφχψω"
    assert NAMES.decode("".join(f"_{word}_" for word in words)) == letters
    assert NAMES.decode("".join(f"_{word.title()}_" for word in words)) == letters.upper()


def test_a_character_with_no_raised_form_stays_on_the_line_and_says_so():
    assert NAMES.decode_checked("x_super_q_endsuper_") == ("xq", False, False)


def test_a_pair_of_tags_that_was_escaped_twice_is_decoded_and_says_so():
    twice = "H_sub_2_endsub_O".replace("_", "_underscore_")
    assert NAMES.decode_checked(twice) == ("H₂O", True, True)
    assert NAMES.decode("Ca_underscore_super_underscore_2_plus_") == "Ca²⁺"


@given(
    st.lists(st.sampled_from(["_", "alpha", "α", "²", "₂", "\n", " ", "+", "x", "br", "endsub"]))
)
def test_any_text_is_decoded_as_it_was_encoded(pieces):
    assert NAMES.decode(NAMES.encode("".join(pieces))) == "".join(pieces)
