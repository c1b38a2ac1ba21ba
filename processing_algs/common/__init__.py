"""What the algorithms share when they run: arguments, reading, writing and styles."""
