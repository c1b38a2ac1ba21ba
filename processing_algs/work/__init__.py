"""What each algorithm does: read its arguments, call `core`, and write features."""
