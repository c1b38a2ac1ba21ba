"""Running algorithms as a script would, and making small layers for them."""

from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from landesaufnahme.processing_algs.common.fields import plain


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)


@dataclass
class Run:
    results: dict
    info: str
    warnings: str

    def __getitem__(self, name):
        return self.results[name]

    def rows(self, name="OUTPUT"):
        return rows_of(self.results[name])

    def geometries(self, name="OUTPUT"):
        return [feature.geometry() for feature in self.results[name].getFeatures()]

    def points(self, name="OUTPUT"):
        return [tuple(geometry.asPoint()) for geometry in self.geometries(name)]


def run(algorithm, log=None, **parameters):
    """`processing.run`, with OUTPUT in memory unless it is given."""
    import processing

    log = log or Log()
    parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
    results = processing.run(f"landesaufnahme:{algorithm}", parameters, feedback=log)
    return Run(results, "\n".join(log.infos), "\n".join(log.warnings))


def rows_of(layer):
    names = layer.fields().names()
    return [dict(zip(names, map(plain, row.attributes()))) for row in layer.getFeatures()]


def layer_of(geometries, crs="EPSG:4314", kind="Point"):
    """A layer with a field `id`. A geometry is WKT, an (east, north) pair, or None."""
    layer = QgsVectorLayer(f"{kind}?field=id:integer", "input", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    features = []
    for number, geometry in enumerate(geometries):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([number])
        if geometry is not None:
            wkt = geometry if isinstance(geometry, str) else "Point({} {})".format(*geometry)
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def table_of(rows, **kinds):
    """A table whose fields are given as name="double" or name="string"."""
    fields = "&".join(f"field={name}:{kind}" for name, kind in kinds.items())
    layer = QgsVectorLayer(f"None?{fields}", "table", "memory")
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes(list(row))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer
