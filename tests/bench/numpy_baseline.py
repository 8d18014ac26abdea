"""The study of clamp-2400v.toml in plain NumPy, as the yardstick for the Monte Carlo kernel."""
import sys
import time

import numpy as np

SENSE_OHMS = 5.0


def study(samples: int) -> str:
    generator = np.random.default_rng(1)
    started = time.perf_counter()
    gain, drive, threshold = (
        nominal * generator.normal(1.0, new, (4, samples)) * generator.normal(1.0, aged, (4, samples))
        for nominal, new, aged in ((20.0, 0.03, 0.05), (13.0, 0.02, 0.01), (8.0, 0.03, 0.02))
    )
    amperes = gain * (drive - threshold)
    alone = f"device {amperes.mean():.2f} ± {amperes.std():.2f} A"
    for row in (1, 2, 3):
        loop = SENSE_OHMS * gain[row]
        amperes[row] = (amperes[row] + loop * amperes[row - 1]) / (1.0 + loop)
    snubber = np.ptp(amperes, axis=0)
    figures = f"mean + 2σ {snubber.mean() + 2.0 * snubber.std():.3f} A, 99.9 % {np.quantile(snubber, 0.999):.3f} A"
    return f"{time.perf_counter() - started:.2f} s; {alone}; {figures}"


if __name__ == "__main__":
    print(study(int(sys.argv[1])))
