"""Each result reaches the management address in the end, and no test waits for it."""

import asyncio

from aiohttp import ClientError
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.test_util.aiohttp import AiohttpClientMockResponse

from . import benches

URL = "http://127.0.0.1:1/results?key=secret"


async def test_the_result_is_sent_once_and_before_the_recharge(lab, aioclient_mock):
    aioclient_mock.post(URL, status=204)
    pilot = await benches.pilot(lab, management_url=URL)
    run_id = await pilot.start()
    await pilot.reach("recharging")
    ((_, _, sent, _),) = aioclient_mock.mock_calls
    record = await pilot.finish()

    assert aioclient_mock.call_count == 1
    assert (sent["run_id"], sent["name"], sent["device_id"]) == (run_id, "string", pilot.device_id)
    assert (sent["ratio_percent"], sent["end_of_life"]) == (record["ratio_percent"], True)
    assert sent["started"] == "2027-03-01T08:00:00+00:00"


async def test_it_is_retried_with_back_off_across_a_crash(lab, aioclient_mock, caplog):
    tries = []

    async def down(method, url, data):
        tries.append(dt_util.utcnow().timestamp())
        if len(tries) % 2:
            raise ClientError(str(url))
        return AiohttpClientMockResponse(method, url, status=503)

    aioclient_mock.post(URL, side_effect=down)
    pilot = await benches.pilot(lab, management_url=URL)
    await pilot.start()
    await pilot.call("abort_test")
    await pilot.finish()
    await lab.until(lambda: len(tries) == 5, step=60)
    assert [round(tries[n + 1] - tries[n]) for n in range(4)] == [60, 120, 240, 480]

    await lab.wait(360, step=60)
    await lab.crash()
    await lab.until(lambda: "management_unreachable" in lab.repairs, step=480)
    assert tries[6] - tries[5] >= 1920
    assert "secret" not in "".join(one.message for one in caplog.records if one.levelno > 10)

    aioclient_mock.clear_requests()
    aioclient_mock.post(URL)
    await lab.wait(7 * 3600, step=1800)
    assert [call[2]["reason"] for call in aioclient_mock.mock_calls] == ["aborted"]
    assert (pilot.file("tests")["outbox"], "management_unreachable" in lab.repairs) == ([], False)


async def test_an_address_that_never_answers_holds_nothing_up(lab, aioclient_mock):
    async def never(method, url, data):
        await asyncio.Event().wait()

    aioclient_mock.post(URL, side_effect=never)
    pilot = await benches.pilot(lab, management_url=URL)
    run_id = await pilot.start()
    assert (await pilot.finish())["valid"]
    await pilot.reload()
    assert pilot.file("tests")["outbox"] == [run_id]
