//go:build unix

package main

import (
	"bytes"
	"math/rand/v2"
	"slices"

	"rulecheck/reference"
)

// comparison is the other files that a feed is checked with.
type comparison struct{ previous, against bool }

// alone is a check with no other file.
var alone comparison

// arguments names the other files, which stand beside the feed's.
func (c comparison) arguments(path string) (words []string) {
	if c.previous {
		words = append(words, "--previous", previousPath(path))
	}
	if c.against {
		words = append(words, "--against", againstPath(path))
	}
	return words
}

func previousPath(path string) string { return path + ".previous.csv" }

func againstPath(path string) string { return path + ".against.csv" }

// save writes the other files, and counts the differences that it puts in.
func (c comparison) save(f *feed, path string, seed uint64, planted counts) error {
	if c.previous {
		previous, err := f.dayBefore()
		if err != nil {
			return err
		}
		if err := csv.save(previous, previousPath(path)); err != nil {
			return err
		}
	}
	if c.against {
		return csv.save(f.otherListing(seed, planted), againstPath(path))
	}
	return nil
}

func withCell(row []byte, column int, change func(cell []byte) []byte) []byte {
	cells := bytes.Split(bytes.TrimSuffix(row, []byte("\n")), []byte(","))
	cells[column] = change(slices.Clone(cells[column]))
	return append(bytes.Join(cells, []byte(",")), '\n')
}

// dayBefore gives a feed of one day the business day before, and other settlements.
func (f *feed) dayBefore() (*feed, error) {
	text, _, _ := bytes.Cut(f.rows[0], []byte(","))
	day, err := reference.ParseDate(string(text))
	if err != nil {
		return nil, err
	}
	before, earlier := []byte(f.book.Calendar().Previous(day).String()), *f
	earlier.rows = nil
	for _, row := range f.rows {
		row = withCell(row, dayColumn, func([]byte) []byte { return before })
		earlier.rows = append(earlier.rows, withCell(row, settleColumn, func(settle []byte) []byte { return append(settle, '1') }))
	}
	return &earlier, nil
}

// otherListing is the feed with a few options moved to a far strike, so that
// each of the two files lacks some of the other's.
func (f *feed) otherListing(seed uint64, planted counts) *feed {
	random, other := rand.New(rand.NewPCG(seed, 1)), *f
	other.rows = slices.Clone(f.rows)
	for i := random.IntN(faultEvery) % len(f.rows); i < len(f.rows); i += 1 + random.IntN(2*faultEvery) {
		other.rows[i] = withCell(f.rows[i], strikeColumn, func(strike []byte) []byte {
			sign := bytes.Count(strike, []byte("-"))
			return slices.Insert(strike, sign, '9', '0')
		})
		planted["option-missing"]++
		planted["option-extra"]++
	}
	return &other
}
