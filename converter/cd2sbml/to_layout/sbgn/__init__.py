"""`--style sbgn`: what SBGN Process Description draws otherwise than CellDesigner."""
