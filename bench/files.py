"""Calibrates every market file with default settings, and prints the table of docs/results.md.

python bench/files.py DATA
"""

import sys
import warnings
from pathlib import Path
from typing import Any

import msb
import numpy as np
from calibration import read

FILES: dict[str, tuple[str, dict[str, Any]]] = {  # what each file is, and the options that it needs
    "gatheral_spx_ivols_2023-02-15.csv": ("SPX 2023-02-15, vols", {}),
    "gatheral_spx_ivols_2019-12-20_from_rdata.csv": ("SPX 2019-12-20, vols", {}),
    "cboe_new_spx_2022-02-04.csv": ("SPX 2022-02-04, CBOE", {}),
    "cboe_2019layout_spx_2020-03-20_stressed.dat": ("SPX 2020-03-20, CBOE", {}),
    "cboe_old_spx_2011-01-24.csv": ("SPX 2011-01-24, CBOE", {}),
    "datashop_eod_spx_2019-05-14.csv": ("SPX 2019-05-14, DataShop", {}),
    "optionmetrics_spx_2020-12-01.csv": ("SPX 2020-12-01, OptionMetrics", {}),
    "optionmetrics_spx_multidate_excel_resaved.csv": ("SPX 2008-10-23, OptionMetrics", {"as_of": "2008-10-23"}),
    "bloomberg_omon_spx_2025-11-21_exp2026-03-20.xlsx": ("SPX 2025-11-21, Bloomberg", {}),
    "european_semicolon_decimalcomma_spx_calls.csv": ("SPX calls, undated", {"spot": 4523}),
    "yfinance_spx_2026-03-13.csv": ("SPX calls 2026-03-13, yfinance", {"spot": 6632.19, "as_of": "2026-03-13"}),
    "volgrid_spx_tenor_by_strike_2025.xlsx": ("SPX vol grid, 2025", {"spot": 5768.7}),
    "bloomberg_ovdv_long_sx5e_2026-01-28.csv": ("SX5E 2026-01-28, Bloomberg", {}),
    "table_andreasen_huge_sx5e_2010-03-01.csv": ("SX5E 2010-03-01, Andreasen and Huge", {}),
    "table_sepp_dax_2002-07-05.csv": ("DAX 2002-07-05, Sepp", {}),
    "cboe_rut_2022-12-12.csv": ("RUT 2022-12-12, CBOE", {}),
    "settle_wti_exp2026-03-20.csv": ("WTI settlements, 2026", {"as_of": "2026-02-11", "expiry": "2026-03-20"}),
    "cboe_new_tsla_2023-11-10_french_header.csv": ("TSLA 2023-11-10, CBOE, American", {}),
    "deribit_btc_2024-03-12.csv": ("BTC 2024-03-12, Deribit", {}),
    "nse_option-chain-ED-NIFTY-25-Jul-2024.csv": ("NIFTY, NSE, taken as of 2024-07-15", {"as_of": "2024-07-15"}),
    "nse_nifty_2022-10.csv": ("NIFTY 2022-10-25, NSE", {"as_of": "2022-10-25", "expiry": "2022-10-27"}),
    "nse_nifty_2026-08-21.parquet": ("NIFTY 2026-08-21, last trades", {}),
    "zerodte_cboe_spx_2023-06-09_1340.csv": ("SPX 2023-06-09 13:40, CBOE", {}),
    "eikon_dax_2018-04-27.csv": ("DAX 2018-04-27, Eikon", {}),
    "jpx_jquants_nk225.csv": ("Nikkei 2023-01-04, J-Quants", {}),
    "barchart_spy_2020-07-02_exp2021-01-15.csv": ("SPY 2020-07-02, Barchart", {}),
    "barchart_wti_2025-09-08.csv": ("WTI 2025-09-08, Barchart", {"as_of": "2025-09-08", "expiry": "2025-12-16"}),
    "wrds_5stocks_2025-08-29.csv": ("LLY 2025-08-29, WRDS", {"underlying": "LLY"}),
    "earn_mod_2026-07-29_before.csv": ("MOD 2026-07-29, CBOE", {}),
    "tdameritrade_ford_2020-12-09.json": ("Ford 2020-12-09, TD Ameritrade", {}),
    "thinkorswim_aig_2019-04-06.csv": ("AIG 2019-04-05, thinkorswim", {}),
    "okx_2026-08-13.csv": ("BTC 2026-08-13, OKX", {"underlying": "BTC"}),
    "bybit_eth_2023-10-06.json": ("ETH 2023-10-06, Bybit", {}),
    "table_jaeckel_case1.csv": ("Jaeckel's first smile", {}),
    "table_lefloch_spx_1m_2018-02-05.csv": ("SPX 2018-02-05, Le Floc'h", {}),
    "table_lefloch_tsla_1m.csv": ("TSLA one month, Le Floc'h", {}),
    "table_lefloch_aapl_4d.csv": ("AAPL four days, Le Floc'h", {}),
}


def row(folder: Path, name: str) -> str:
    title, options = FILES[name]
    try:
        report, outcome = msb.calibrate(read(folder, name, **options)).report, "fits"
    except msb.CalibrationError as error:
        report, outcome = error.model.report, "fails: " + str(error).partition("cause: ")[2].partition("\n")[0]
    cells = (len(report.expiries), f"{report.liquid.sum():,}", f"{report.share_inside:.1%}", f"{report.entropy:.2f}")
    rms = 1e4 * np.sqrt(np.mean(report.error[report.liquid] ** 2))
    if report.fitted and report.tolerance[report.liquid].max() > report.mid_tolerance:
        outcome += f" {report.criterion}, the noise"
    if report.fitted and report.released:
        outcome += f", without {' and '.join(report.released)}"
    return f"| {title} | {' | '.join(map(str, cells))} | {rms:.1f} | {report.seconds:.1f} | {outcome} |"


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    print("| Quotes | Expiries | Liquid | Inside | Nats | RMS, bp | Seconds | Outcome |\n" + "|---" * 8 + "|")
    for file in FILES:
        print(row(Path(sys.argv[1]), file), flush=True)
