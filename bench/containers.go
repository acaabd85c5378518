//go:build unix

package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/xuri/excelize/v2"
)

// container is a form that a feed can be saved in.
type container struct {
	ending string
	save   func(f *feed, path string) error
	noSQL  bool // DuckDB cannot read it without an extension
}

var (
	csv          = container{ending: "csv", save: streamed((*feed).csv)}
	quoted       = container{ending: "quoted.csv", save: streamed((*feed).quotedCSV)}
	gzipped      = container{ending: "csv.gz", save: compressed(func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil })}
	zstandard    = container{ending: "csv.zst", save: compressed(func(w io.Writer) (io.WriteCloser, error) { return zstd.NewWriter(w) })}
	parquet      = container{ending: "parquet", save: (*feed).parquet}
	parquetLists = container{ending: "lists.parquet", save: (*feed).parquet}
	jsonLines    = container{ending: "jsonl", save: records("", jsonRecord, "\n", "\n")}
	jsonArray    = container{ending: "json", save: records("[\n", jsonRecord, ",\n", "\n]\n")}
	jsonDocument = container{ending: "page.json", save: records(`{"status":"OK","results":[`, jsonRecord, ",", "]}")}
	xmlRows      = container{ending: "xml", save: records("<options>\n", xmlRecord, "\n", "\n</options>\n"), noSQL: true}
	fix          = container{ending: "fix", save: records("", fixRecord, "\n", "\n"), noSQL: true}
	workbook     = container{ending: "xlsx", save: streamed((*feed).workbook), noSQL: true}
)

func streamed(write func(*feed, io.Writer) error) func(*feed, string) error {
	return func(f *feed, path string) error {
		return writeFile(path, func(w io.Writer) error { return write(f, w) })
	}
}

func (f *feed) csv(w io.Writer) error {
	_, err := w.Write(f.header)
	for i := 0; i < len(f.rows) && err == nil; i++ {
		_, err = w.Write(f.rows[i])
	}
	return err
}

func (f *feed) quotedCSV(w io.Writer) error {
	_, err := w.Write(f.header)
	for i := 0; i < len(f.rows) && err == nil; i++ {
		_, err = io.WriteString(w, `"`+strings.Join(cellsOf(f.rows[i]), `","`)+"\"\n")
	}
	return err
}

func compressed(open func(io.Writer) (io.WriteCloser, error)) func(*feed, string) error {
	return streamed(func(f *feed, w io.Writer) error {
		packer, err := open(w)
		if err != nil {
			return err
		}
		return errors.Join(f.csv(packer), packer.Close())
	})
}

func cellsOf(row []byte) []string { return strings.Split(string(bytes.TrimSpace(row)), ",") }

func records(before string, record func(cells []string) string, between, after string) func(*feed, string) error {
	return streamed(func(f *feed, w io.Writer) error {
		lead := before
		for _, row := range f.rows {
			if _, err := io.WriteString(w, lead+record(cellsOf(row))); err != nil {
				return err
			}
			lead = between
		}
		_, err := io.WriteString(w, after)
		return err
	})
}

func fill(pattern string, c []string) string {
	return fmt.Sprintf(pattern, c[dayColumn], c[productColumn], c[monthColumn], c[sideColumn], c[strikeColumn], c[expiryColumn], c[settleColumn])
}

func jsonRecord(c []string) string {
	return fill(`{"trade_date":"%s","product":"%s","contract_month":"%s","put_call":"%s","strike":%s,"expiry":"%s","underlying_settle":%s}`, c)
}

func xmlRecord(c []string) string {
	return fill(`<option trade_date="%s" product="%s" contract_month="%s" put_call="%s" strike="%s" expiry="%s" underlying_settle="%s"/>`, c)
}

// fixRecord leaves out the settlement, which a security definition does not give.
func fixRecord(c []string) string {
	digits := func(column int) string { return strings.ReplaceAll(c[column], "-", "") }
	return fmt.Sprintf("35=d\x0175=%s\x0155=%s\x01167=OOF\x01200=%s\x01201=%d\x01202=%s\x01541=%s\x01",
		digits(dayColumn), c[productColumn], digits(monthColumn), strings.Index("PC", c[sideColumn]), c[strikeColumn], digits(expiryColumn))
}

func (f *feed) parquet(path string) error {
	text := path + ".csv"
	defer os.Remove(text)
	if err := csv.save(f, text); err != nil {
		return err
	}
	return command("node", "bench/parquet.mjs", text, path)
}

func (f *feed) workbook(w io.Writer) error {
	book := excelize.NewFile()
	defer book.Close()
	sheet, err := book.NewStreamWriter("Sheet1")
	for i := 0; i <= len(f.rows) && err == nil; i++ {
		row := f.header
		if i > 0 {
			row = f.rows[i-1]
		}
		var cells []any
		for _, text := range cellsOf(row) {
			if number, err := strconv.ParseFloat(text, 64); err == nil {
				cells = append(cells, number)
			} else {
				cells = append(cells, text)
			}
		}
		err = sheet.SetRow("A"+strconv.Itoa(i+1), cells)
	}
	if err != nil {
		return err
	}
	return errors.Join(sheet.Flush(), book.Write(w))
}
