"""Tables of designs: reading, solving and writing them. May import project, studies and all below them."""
