"""Work that must not freeze QGIS, of which only the latest request counts."""

from __future__ import annotations

import traceback
from threading import Event, Lock
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import Cancelled, LandesaufnahmeError
from ...core.scans.geotiff import Progress
from ...core.translation import tr

Work = Callable[[Progress], Any]


class Background(QObject):
    """One of `done`, `failed` and `cancelled` ends each piece of work that is not dropped."""

    done = pyqtSignal(object)
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()
    progressed = pyqtSignal(float)  # per cent

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: _Task | None = None
        self._tasks: list[_Task] = []

    @property
    def busy(self) -> bool:
        return self._current is not None

    def start(self, description: str, work: Work) -> None:
        self.drop()
        self._current = task = _Task(description, work, self._ended)
        self._tasks.append(task)
        task.progressChanged.connect(self.progressed)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._current is not None:
            self._current.cancel()

    def drop(self) -> None:
        """Cancel, and hear no more of it."""
        task, self._current = self._current, None
        if task is not None:
            task.cancel()

    def shut_down(self) -> None:
        """Returns once none of our code is running in another thread."""
        self.drop()
        for task in list(self._tasks):
            task.abandon()
        self._tasks.clear()

    def _ended(self, task: _Task) -> None:
        self._tasks.remove(task)
        if task is not self._current:
            return
        self._current = None
        if task.error:
            self.failed.emit(task.error)
        elif task.outcome is None:
            self.cancelled.emit()
        else:
            self.done.emit(task.outcome)


class _Task(QgsTask):
    def __init__(self, description: str, work: Work, ended: Callable[[_Task], None]) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        # The dialog reports the end itself. QGIS 3.22 does not know this flag.
        super().__init__(description, flags | getattr(QgsTask.Flag, "Silent", flags))
        self._work, self._ended = work, ended
        self._running, self._abandoned = Lock(), Event()
        self.outcome: Any = None
        self.error = ""

    def run(self) -> bool:
        with self._running:
            try:
                self._progress(0)
                self.outcome = self._work(self._progress)
            except Cancelled:
                return False
            except LandesaufnahmeError as error:
                self.error = str(error)
            except Exception as error:  # would else end the task without a word
                QgsMessageLog.logMessage(
                    traceback.format_exc(), "Landesaufnahme", Qgis.MessageLevel.Critical
                )
                text = tr("The scan could not be processed ({cause}).")
                self.error = text.format(cause=f"{type(error).__name__}: {error}")
        return True

    def finished(self, result: bool) -> None:
        if not self._abandoned.is_set():
            self._ended(self)

    def abandon(self) -> None:
        self._abandoned.set()
        with self._running:
            pass

    def _progress(self, share: float) -> None:
        if self._abandoned.is_set() or self.isCanceled():
            raise Cancelled
        self.setProgress(100 * share)
