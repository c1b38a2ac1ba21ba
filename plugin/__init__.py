"""What a person touches in QGIS: the dock, map tools, locator and expression functions."""
