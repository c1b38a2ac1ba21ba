"""The query dock."""
