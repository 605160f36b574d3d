"""The panels that run studies in the background. May import the folders of `ui` from `results` down."""
