"""Importing a log file that is uploaded in the browser."""

import asyncio
from contextlib import ExitStack, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, Final, override

from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.config_entries import ConfigEntryState, ConfigFlow, ConfigFlowResult
from homeassistant.core import HomeAssistant, callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import selector
import voluptuous as vol

from ..const import DOMAIN
from ..history.importer import Importer
from ..history.notices import as_markdown
from ..logs import LogError, LogOptions
from ..logs.options import DATE_ORDERS, DECIMALS, QUANTITIES, SIGNS
from ..logs.phrases import reading, translated
from ..texts import Texts
from . import fields

CONF_FILE: Final = "file"

_FILE: Final = selector.FileSelector({"accept": ".csv,.tsv,.txt,.log,.mpt,.gz,.zip,.xlsx,.xlsm"})
_UNITS: Final = {
    "voltage": ("V", "mV", "0.1V", "0.01V"),
    "current": ("A", "mA", "0.1A", "0.01A"),
    "power": ("W", "kW"),
    "energy": ("kWh", "Wh"),
    "temperature": ("C", "F", "K", "0.1C", "0.01C", "0.001C"),
    "percent": ("%", "0.1%", "100%"),
}
_ENCODINGS: Final = ("cp1250", "cp1251", "cp1252", "gbk", "shift_jis", "utf-8")
_QUESTIONS: Final[dict[str, Any]] = {
    "positive": fields.choice("log_positive", SIGNS),
    "date_order": fields.choice("log_date_order", DATE_ORDERS),
    "decimal": fields.choice("log_decimal", DECIMALS),
    "start": selector.DateTimeSelector(),
    "skip_bad_rows": selector.BooleanSelector(),
}


class _Upload:
    """An uploaded file, which is kept while questions about it are answered."""

    def __init__(self, hass: HomeAssistant, file_id: str) -> None:
        """Take the file. Blocks, and raises ValueError if it is gone."""
        self._stack = ExitStack()
        self.path: Path = self._stack.enter_context(process_uploaded_file(hass, file_id))

    def remove(self) -> None:
        """Delete the file, unless Home Assistant has done so on its way down. Blocks."""
        with suppress(FileNotFoundError, KeyError):
            self._stack.close()


class UploadFlow(ConfigFlow):
    """Reads the file, and asks one thing at a time where it leaves a doubt."""

    _upload: _Upload | None = None
    _log_importer: Importer
    _log_options: LogOptions
    _log_reading: asyncio.Task[None] | None = None
    _log_fault: LogError
    _log_outcome: list[str]

    async def async_step_upload(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the file."""
        self._idle_importer()
        if user_input is None:
            return self._ask_for_file()
        try:
            self._upload = await self.hass.async_add_executor_job(
                _Upload, self.hass, user_input[CONF_FILE]
            )
        except ValueError:
            return self._ask_for_file("upload_gone")
        self._log_options = LogOptions(need_dates=True, local_zone=self.hass.config.time_zone)
        return await self.async_step_upload_reading()

    async def async_step_upload_reading(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the progress of the import."""
        if self._log_reading is None:
            assert self._upload is not None
            importer = self._log_importer = self._idle_importer()
            result = importer.async_import_upload(self._upload.path, self._log_options)
            self._log_reading = self.hass.async_create_background_task(
                self._async_follow(importer, result), f"{DOMAIN} upload"
            )
        elif self._log_reading.done():
            self._log_reading = None
            step = "upload_done" if self._log_outcome else "upload_question"
            return self.async_show_progress_done(next_step_id=step)
        return self.async_show_progress(
            step_id="upload_reading",
            progress_action="upload_reading",
            progress_task=self._log_reading,
        )

    async def async_step_upload_question(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Ask for the one option that settles what stopped the import."""
        fault, texts = self._log_fault, Texts(self.hass)
        if fault.option is None:
            await self._async_remove_upload()
            return self._ask_for_file("upload_unreadable", fault.translated(texts))
        role = fault.example.partition("=")[0]
        if user_input and (answer := user_input[fault.option]):
            if fault.option in ("columns", "units"):
                answer = {**getattr(self._log_options, fault.option), role: answer}
            elif fault.option == "start":
                answer = cv.datetime(answer)
            self._log_options = replace(self._log_options, **{fault.option: answer})
            return await self.async_step_upload_reading()
        field, likely = _question(fault, fault.option)
        # Optional, or the frontend would pick the first choice; an import cannot be undone.
        key = vol.Optional(fault.option, description={"suggested_value": likely})
        return self.async_show_form(
            step_id="upload_question",
            data_schema=vol.Schema({key: field}),
            errors=None if user_input is None else {"base": "upload_unanswered"},
            description_placeholders={
                "cause": as_markdown([fault.translated(texts)]),
                "reading": translated(reading(role), texts),
            },
        )

    async def async_step_upload_done(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Say what was added."""
        placeholders = {"outcome": as_markdown(self._log_outcome)}
        return self.async_abort(reason="upload_done", description_placeholders=placeholders)

    @callback
    @override
    def async_remove(self) -> None:
        super().async_remove()
        if self._upload:
            self.hass.async_create_background_task(self._async_remove_upload(), f"{DOMAIN} upload")

    def _idle_importer(self) -> Importer:
        entry = self._get_reconfigure_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("upload_not_loaded")
        importer: Importer = entry.runtime_data.importer
        if importer.progress is not None:
            raise AbortFlow("upload_busy")
        return importer

    def _ask_for_file(self, error: str | None = None, cause: str = "") -> ConfigFlowResult:
        name = as_markdown([self._get_reconfigure_entry().title])
        return self.async_show_form(
            step_id="upload",
            data_schema=vol.Schema({vol.Required(CONF_FILE): _FILE}),
            errors={"base": error} if error else None,
            description_placeholders={"name": name, "cause": cause},
        )

    async def _async_follow(self, importer: Importer, result: asyncio.Future[list[str]]) -> None:
        stop = importer.async_add_listener(
            lambda: self.async_update_progress((importer.progress or 0) / 100)
        )
        try:
            self._log_outcome = await result
        except LogError as fault:
            self._log_outcome, self._log_fault = [], fault
        finally:
            stop()

    async def _async_remove_upload(self) -> None:
        upload, self._upload = self._upload, None
        assert upload is not None
        if self._log_reading:  # the import goes on after the dialog is closed
            await self._log_importer.async_wait()
        await self.hass.async_add_executor_job(upload.remove)


def _question(fault: LogError, option: str) -> tuple[Any, object]:
    """Return the selector for an option, and the answer to suggest if one is likely."""
    role, _, example = fault.example.partition("=")
    if option == "columns":
        return _pick_or_type(fault.choices), None
    if option == "units":
        units = fault.choices or _UNITS[QUANTITIES[role]]
        return _pick_or_type(units), example if example in units else None
    if option == "time_zone":
        return _pick_or_type(("UTC",)), None
    if option == "encoding":
        return _pick_or_type(_ENCODINGS), None
    return _QUESTIONS[option], {"positive": "discharging", "skip_bad_rows": True}.get(option)


def _pick_or_type(choices: tuple[str, ...]) -> selector.SelectSelector:
    mode = selector.SelectSelectorMode.DROPDOWN
    return selector.SelectSelector({"options": list(choices), "custom_value": True, "mode": mode})
