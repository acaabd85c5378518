"""Writes the Parquet files in this folder. Their rows are made up.

They were written with pandas 3.0.6, pyarrow 25.0.0, polars 1.44.2, fastparquet 2025.12.0 and DuckDB 1.5.1.
"""
from decimal import Decimal

import duckdb
import pandas as pd
import polars
import pyarrow as pa
import pyarrow.parquet as pq


def midnights(zone):
    return pd.to_datetime(["2025-06-16", "2025-12-16", None]).tz_localize(zone)


zones = pd.DataFrame({
    "london": midnights("Europe/London"),
    "tokyo": midnights("Asia/Tokyo"),
    "utc": midnights("UTC"),
    "clock": midnights(None),
    "span": pd.to_timedelta(["30 days", "14:30:00", None]),
})
zones.to_parquet("zones.pyarrow.parquet")
zones.to_parquet("zones.int96.parquet", use_deprecated_int96_timestamps=True)
zones.to_parquet("zones.fastparquet.parquet", engine="fastparquet")
polars.from_pandas(zones).write_parquet("zones.polars.parquet")

days = pd.to_datetime(["2025-12-16", "1969-12-31", None])
pd.DataFrame({name: days.to_period(name) for name in ["M", "D", "Y", "h", "Q"]}).to_parquet("periods.parquet")


def at(zone, text):
    return pa.array([pd.Timestamp(text, tz=zone)], pa.timestamp("s", zone))


pq.write_table(pa.table({
    "offset": at("-03:30", "2025-06-16 23:00"),
    "terms": pa.StructArray.from_arrays([pa.array(["LO"]), at("Asia/Tokyo", "2025-06-16")], ["product", "expiry"]),
    "days": pa.ListArray.from_arrays([0, 1], at("Europe/London", "2025-06-16")),
    "byname": pa.MapArray.from_arrays([0, 1], pa.array(["last"]), at("+09:00", "2025-06-16")),
    "coded": at("America/New_York", "2025-06-16 20:00").dictionary_encode(),
    "price": pa.array([Decimal("21.5")], pa.decimal128(20, 5)),
}), "nested.parquet")

pq.write_table(pa.table({"expiry": pa.array([0], pa.timestamp("s", "Atlantis/Capital"))}), "unknown-zone.parquet")

duckdb.sql("""SELECT -0.05::DECIMAL(9, 3) AS small, 21.5::DECIMAL(18, 5) AS medium, 4000::DECIMAL(38, 0) AS whole,
    INTERVAL '1 month 2 days 3 hours' AS span""").write_parquet("types.duckdb.parquet")
