//go:build unix

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
)

// input is one row of the table.
type input struct {
	name string
	container
	kind
	percent int // of -rows; 0 is one day
	others  comparison
}

// inputs of one size stand together, so that each size is generated once.
var inputs = []input{
	{"CSV", csv, clean, 100, alone},
	{"CSV, a few faults", csv, faulty, 100, alone},
	{"CSV, shuffled", csv, shuffled, 100, alone},
	{"CSV, all wrong", csv, allWrong, 100, alone},
	{"CSV, all quoted", quoted, clean, 100, alone},
	{"CSV in gzip", gzipped, clean, 100, alone},
	{"CSV in zstd", zstandard, clean, 100, alone},
	{"Parquet", parquet, clean, 100, alone},
	{"Parquet, a few faults", parquet, faulty, 100, alone},
	{"Parquet, shuffled", parquet, shuffled, 100, alone},
	{"Two CSVs, with --against", csv, clean, 50, comparison{against: true}},
	{"JSON Lines", jsonLines, clean, 30, alone},
	{"JSON Lines, a few faults", jsonLines, faulty, 30, alone},
	{"JSON array", jsonArray, clean, 30, alone},
	{"Parquet with lists", parquetLists, clean, 10, alone},
	{"JSON, rows under a key", jsonDocument, clean, 10, alone},
	{"FIX", fix, clean, 10, alone},
	{"XML", xmlRows, clean, 2, alone},
	{"XLSX", workbook, clean, 2, alone},
	{"CSV, one day", csv, clean, 0, alone},
	{"CSV, one day, with --previous and --against", csv, clean, 0, comparison{previous: true, against: true}},
}

// saved is an input on disk. It is kept beside the file, for a later run.
type saved struct {
	Rows      int
	Planted   counts
	BeyondSQL counts

	path, expiries string
}

// save writes an input, unless an earlier run did.
func (b *bench) save(in input) (s saved, err error) {
	rows := max(b.rows/100*in.percent, 1)
	stem := fmt.Sprintf("%d-seed%d", rows, b.seed)
	s.path, s.expiries = b.path(fmt.Sprintf("%s-%s.%s", stem, kindNames[in.kind], in.ending)), b.path(stem+"-expiries.csv")
	if in.others != alone {
		s.path = b.path(stem + "-compared." + in.ending)
	}
	if facts, err := os.ReadFile(s.path + ".facts"); err == nil {
		return s, json.Unmarshal(facts, &s)
	}
	if b.feed == nil || b.feedRows != rows {
		if b.feed, err = generate(b.book, rows, b.seed); err != nil {
			return s, err
		}
		b.feedRows = rows
	}
	f, planted := b.feed.as(in.kind, b.seed)
	s.Rows, s.Planted = len(f.rows), planted
	if in.kind == allWrong {
		s.BeyondSQL = b.feed.unknownToSQL()
	}
	if err := in.others.save(f, s.path, b.seed, s.Planted); err != nil {
		return s, err
	}
	facts, err := json.Marshal(s)
	if err := errors.Join(err, in.save(f, s.path), os.WriteFile(s.expiries, f.expiries, 0o666)); err != nil {
		return s, err
	}
	return s, os.WriteFile(s.path+".facts", facts, 0o666)
}
