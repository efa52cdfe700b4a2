"""Three hundred phones open the class link within ten seconds, while the lecturer moves a slider.

The slide has not been made yet. The phones are a process of their own, so that they do not slow the clock.
"""

import asyncio
import random
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import median

import numpy as np

from benchmarks.server import serve
from benchmarks.slider import PAUSE
from benchmarks.visitor import visit

PHONES, WITHIN = 300, 10.0
LIMIT = 2.0
CASE = "rates?velocity=2"


async def phone(port: int, delay: float) -> float | None:
    """The seconds until it has the whole slide, or None if it got something else."""
    await asyncio.sleep(delay)
    start = time.perf_counter()
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    headers = "Host: 127.0.0.1\r\nAccept-Encoding: gzip\r\nConnection: close"
    writer.write(f"GET /slide/{CASE} HTTP/1.1\r\n{headers}\r\n\r\n".encode())
    answer = await asyncio.wait_for(reader.read(), 60)
    writer.close()
    return (
        time.perf_counter() - start if answer.startswith(b"HTTP/1.1 200") and len(answer) > 200_000 else None
    )


def room(port: int) -> list[float | None]:
    async def everyone() -> list[float | None]:
        chance = random.Random(1)
        return await asyncio.gather(*(phone(port, chance.uniform(0, WITHIN)) for _ in range(PHONES)))

    return asyncio.run(everyone())


async def lecture(port: int) -> tuple[list[float], list[float], list[float | None]]:
    """The lecturer's releases before and meanwhile, and each phone's wait."""
    with ProcessPoolExecutor(1) as phones:
        phones.submit(int).result()
        async with visit(port, CASE) as lecturer:
            usual = [await lecturer.drag(seconds=PAUSE) for _ in range(28)][4:]
            opening, meanwhile = phones.submit(room, port), []
            while not opening.done():
                meanwhile.append(await lecturer.drag(seconds=PAUSE))
        return usual, meanwhile, opening.result()


def main() -> bool:
    print(
        f"{PHONES} phones open the class link within {WITHIN:g} s (the lecturer's release: limit {LIMIT:g}×)"
    )
    with serve() as server:
        usual, meanwhile, waits = asyncio.run(lecture(server.port))
    served = [wait for wait in waits if wait is not None]
    ratio, slow = (value / median(usual) for value in np.percentile(meanwhile, [50, 95]))
    print(f"  {len(served)} served, in {median(served):.2f} s at the median and {max(served):.1f} s at most")
    print(
        f"  the release: median {ratio:.2f}×, "
        f"95th percentile {slow:.2f}× (usually {1e3 * median(usual):.0f} ms)"
    )
    return len(served) == PHONES and bool(ratio <= LIMIT)


if __name__ == "__main__":
    sys.exit(not main())
