"""Writes the Parquet files in this folder. Their rows are made up.

They were written with pyarrow 25.0.0, polars 1.44.2 and DuckDB 1.5.1, each with its defaults.
"""
from datetime import date, datetime

import duckdb
import polars
import pyarrow as pa
import pyarrow.parquet as pq

flat = pa.table({
    "h1": ["LO", "LO", "é"],
    "h2": [60.5, None, -0.25],
    "day": [date(2025, 11, 17), date(2025, 11, 17), None],
    "at": [datetime(2025, 11, 17, 14, 30), None, datetime(1969, 12, 31, 23, 59, 59, 500000)],
    "count": [-3, 4_000_000_000, None],
    "flag": [True, False, None],
    "single": pa.array([0.1, None, 41.3], pa.float32()),
})

lists = pa.Table.from_pylist([
    {"h1": "LO", "tags": ["a", "b"], "months": [
        {"calls": [{"h2": 60.0}, {"h2": 60.5}], "puts": [{"h2": 60.0}], "h3": "2025-12"},
        {"calls": [], "puts": None, "h3": "2026-01"},
        {"calls": None, "puts": [{"h2": 61.0}, None], "h3": "2026-02"},
    ]},
    {"h1": "SO", "tags": None, "months": []},
    {"h1": "OG", "tags": [], "months": [{"calls": [{"h2": 4000.0}], "puts": [], "h3": "2026-02"}]},
])

for name, table in {"flat": flat, "lists": lists}.items():
    pq.write_table(table, f"{name}.pyarrow.parquet")
    polars.from_arrow(table).write_parquet(f"{name}.polars.parquet")
    duckdb.from_arrow(table).write_parquet(f"{name}.duckdb.parquet")
