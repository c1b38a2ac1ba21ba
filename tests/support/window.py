"""The parts of QGIS's window that the plugin touches, made of real widgets.

pytest-qgis's own interface ignores docks, menus and the locator.
"""

from qgis.core import QgsLocator
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QMainWindow


class Window(QMainWindow):
    def __init__(self):
        super().__init__()
        self.canvas = QgsMapCanvas()
        self.locator = QgsLocator(self)
        self.toolbar = self.addToolBar("Plugins")
        self.menu = self.menuBar().addMenu("Plugins")
        self.setCentralWidget(self.canvas)
        self.resize(1366, 700)

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def addToolBarIcon(self, action):
        self.toolbar.addAction(action)

    def removeToolBarIcon(self, action):
        self.toolbar.removeAction(action)

    def addPluginToMenu(self, name, action):
        self.menu.addAction(action)

    def removePluginMenu(self, name, action):
        self.menu.removeAction(action)

    def registerLocatorFilter(self, locator_filter):
        self.locator.registerFilter(locator_filter)

    def deregisterLocatorFilter(self, locator_filter):
        self.locator.deregisterFilter(locator_filter)
