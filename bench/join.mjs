// The full outer join that an engineer would write in SQL instead of running
// "rulecheck check --against".
//
//   node join.mjs FEED OTHER
//
// DuckDB's columns are typed in advance, it applies no rule, it hashes no file
// and names no line, and its clock starts once Node and DuckDB have loaded.
import { DuckDBInstance } from "@duckdb/node-api";
import { availableParallelism } from "node:os";

const instance = await DuckDBInstance.create(":memory:", {
  threads: String(availableParallelism()),
  preserve_insertion_order: "false",
});
const connection = await instance.connect();

const listing = (file) => `read_csv(${file}, header = true, auto_detect = false, delim = ',', quote = '', escape = '', columns = {
  trade_date: 'DATE', product: 'VARCHAR', contract_month: 'VARCHAR', put_call: 'VARCHAR',
  strike: 'DOUBLE', expiry: 'DATE', underlying_settle: 'DOUBLE'})`;

const sql = `
  SELECT count_if(feed.product IS NULL)::INTEGER AS "option-missing",
         count_if(other.product IS NULL)::INTEGER AS "option-extra",
         count_if(feed.expiry <> other.expiry)::INTEGER AS "term-differs",
         count_if(feed.underlying_settle <> other.underlying_settle)::INTEGER AS "price-differs"
  FROM ${listing("$1")} AS feed FULL OUTER JOIN ${listing("$2")} AS other
  USING (trade_date, product, contract_month, put_call, strike)`;

const start = performance.now();
const [counts] = (await connection.runAndReadAll(sql, process.argv.slice(2))).getRowObjects();
console.log(JSON.stringify({ counts, seconds: (performance.now() - start) / 1000 }));
