// The four checks that an engineer would write in SQL instead of running rulecheck.
//
//   node duckdb.mjs FEED EXPIRIES.csv
//
// DuckDB gets every fair advantage: it is handed the right expiries, its columns
// are typed in advance, it skips 902A's wings, it hashes no file and names no
// line, and its clock starts once Node and DuckDB have loaded.
import { DuckDBInstance } from "@duckdb/node-api";
import { availableParallelism } from "node:os";

const [feed, expiries] = process.argv.slice(2);
const instance = await DuckDBInstance.create(":memory:", {
  threads: String(availableParallelism()),
  preserve_insertion_order: "false",
});
const connection = await instance.connect();

const types = Object.entries({
  trade_date: "DATE", product: "VARCHAR", contract_month: "VARCHAR", put_call: "VARCHAR",
  strike: "DOUBLE", expiry: "DATE", underlying_settle: "DOUBLE",
});
const columns = `columns = {${types.map(([name, type]) => `${name}: '${type}'`)}}`;
const results = `columns = {results: 'STRUCT(${types.map((pair) => pair.join(" "))})[]'}`;
const [, source] = [
  [".lists.parquet", "(SELECT * EXCLUDE (options), unnest(options, recursive := true) FROM read_parquet($1))"],
  [".parquet", "read_parquet($1)"],
  [".jsonl", `read_json($1, format = 'newline_delimited', ${columns})`],
  [".page.json", `(SELECT unnest(results, recursive := true) FROM read_json($1, format = 'unstructured', maximum_object_size = 200000000, ${results}))`],
  [".json", `read_json($1, format = 'array', ${columns})`],
  [".quoted.csv", `read_csv($1, header = true, auto_detect = false, delim = ',', quote = '"', escape = '"', ${columns})`],
  ["", `read_csv($1, header = true, auto_detect = false, delim = ',', quote = '', escape = '', ${columns})`],
].find(([ending]) => feed.endsWith(ending));

// Prices are read as doubles and rounded to ten-thousandths, which is exact for
// this feed and faster than DECIMAL. Strikes within 63 steps of the money go
// into two bit masks, whose counts give the duplicates and the missing strikes.
// The rare rest are kept in lists.
const sql = `
  WITH priced AS (
    SELECT trade_date, product, contract_month, put_call, expiry,
           (strike * 10000)::INTEGER AS units, (underlying_settle * 10000)::INTEGER AS settle,
           CASE product WHEN '9T' THEN 5000 ELSE 100 END AS increment
    FROM ${source}
  ), placed AS (
    SELECT *, units // increment - ceil(settle / increment - 0.5)::INTEGER AS step,
           units % increment = 0 AS on_grid
    FROM priced
  ), ladders AS (
    SELECT trade_date, product, contract_month, put_call,
           min(expiry) AS first_expiry, max(expiry) AS last_expiry, count(*) AS rows,
           count_if(NOT on_grid) AS off_grid,
           bit_or(CASE WHEN on_grid AND step BETWEEN 0 AND 62 THEN 1::BIGINT << step ELSE 0 END) AS above,
           bit_or(CASE WHEN on_grid AND step BETWEEN -63 AND -1 THEN 1::BIGINT << (-1 - step) ELSE 0 END) AS below,
           list(units) FILTER (NOT on_grid OR step NOT BETWEEN -63 AND 62) AS others
    FROM placed GROUP BY ALL
  ), judged AS (
    SELECT *, CASE product WHEN '9T' THEN 20 ELSE 10 END AS reach
    FROM ladders JOIN read_csv($2, header = true, auto_detect = false,
      columns = {product: 'VARCHAR', contract_month: 'VARCHAR', due: 'DATE'}) USING (product, contract_month)
  )
  SELECT count(DISTINCT (product, contract_month)) FILTER (first_expiry <> due OR last_expiry <> due)::INTEGER AS "expiry-wrong",
         sum(off_grid)::INTEGER AS "strike-off-grid",
         sum(rows - bit_count(above) - bit_count(below) - coalesce(list_unique(others), 0))::INTEGER AS "duplicate-row",
         sum(2 * reach + 1 - bit_count(above & ((2::BIGINT << reach) - 1)) - bit_count(below & ((1::BIGINT << reach) - 1)))
           FILTER (trade_date < due)::INTEGER AS "strike-missing"
  FROM judged`;

const start = performance.now();
const [counts] = (await connection.runAndReadAll(sql, [feed, expiries])).getRowObjects();
console.log(JSON.stringify({ counts, seconds: (performance.now() - start) / 1000 }));
