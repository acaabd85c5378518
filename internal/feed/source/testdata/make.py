"""Writes the Delta checkpoints in this folder, with deltalake 1.5.0 and pyarrow 25.0.0. The tables are made up.

In each, a.parquet and b.parquet were added, and then a.parquet was removed.
"""
import json
import shutil
import tempfile
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from deltalake import DeltaTable

SCHEMA = {"type": "struct", "fields": [
    {"name": name, "type": "string", "nullable": True,
     "metadata": {"delta.columnMapping.id": i, "delta.columnMapping.physicalName": f"col-{i}"}}
    for i, name in enumerate(["product", "strike"], 1)]}


def checkpoint(name, features=(), configuration=None, partitions=(), **b):
    schema = SCHEMA if configuration else {**SCHEMA, "fields": [{**f, "metadata": {}} for f in SCHEMA["fields"]]}
    protocol = {"minReaderVersion": 1, "minWriterVersion": 2}
    if features:
        protocol = {"minReaderVersion": 3, "minWriterVersion": 7, "readerFeatures": features, "writerFeatures": features}
    file = {"partitionValues": {column: "LO" for column in partitions}, "size": 1, "modificationTime": 0, "dataChange": True}
    commits = [[
        {"protocol": protocol},
        {"metaData": {"id": "made-up", "format": {"provider": "parquet", "options": {}}, "schemaString": json.dumps(schema),
                      "partitionColumns": partitions, "configuration": configuration or {}}},
        {"add": {"path": "a.parquet", **file}},
        {"add": {"path": "b.parquet", **file, **b}},
    ], [{"remove": {"path": "a.parquet", "deletionTimestamp": 4102444800000, "dataChange": True}}]]
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "_delta_log")
        log.mkdir()
        for version, actions in enumerate(commits):
            (log / f"{version:020}.json").write_text("\n".join(map(json.dumps, actions)))
        DeltaTable(folder).create_checkpoint()
        shutil.copy(log / f"{1:020}.checkpoint.parquet", f"{name}.parquet")


checkpoint("plain")
checkpoint("partitioned", partitions=["product"])
checkpoint("mapped", ["columnMapping"], {"delta.appendOnly": "false", "delta.columnMapping.mode": "name"})
checkpoint("vector", ["deletionVectors"],
           deletionVector={"storageType": "u", "pathOrInlineDv": "0" * 20, "offset": 1, "sizeInBytes": 34, "cardinality": 1})

# The parts of a checkpoint, and one of version 2 whose files are in a sidecar.
plain = pq.read_table("plain.parquet")
pq.write_table(plain.select(["add", "remove"]), "files-only.parquet", store_schema=False, write_statistics=False)
pq.write_table(plain.select(["protocol", "metaData"]), "no-files.parquet", store_schema=False, write_statistics=False)
pq.write_table(pa.table({
    "protocol": [{"minReaderVersion": 3, "readerFeatures": ["v2Checkpoint"]}, None],
    "sidecar": [None, {"path": "files.parquet"}],
}), "version2.parquet")
