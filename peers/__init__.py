"""Times smoothbench beside the tools that it competes with, at equal accuracy."""
