"""The Processing provider. Each algorithm is declared in a file here, and runs in `work`."""
