from tests.runs.conftest import lab

__all__ = ["lab"]
