"""Geodesy in numpy alone. Angles are degrees and lengths metres; scalars and arrays work alike."""
