// Package readings holds the project's readings of unclear clauses. Their
// numbers are stable: features, reports and the manual all cite them.
package readings

import (
	"slices"
	"strconv"
	"strings"

	"rulecheck/reports"
)

// ID is a reading's number.
type ID uint8

// part is some sentences of a reading.
type part struct {
	text string
	only []string // the chapters that it bears on, or nil for all
}

var defined [64]struct {
	title string
	parts []part
}

func define(id ID, title string, parts ...part) { defined[id].title, defined[id].parts = title, parts }

// text joins the parts that bear on a chapter, or all with no chapter.
func (id ID) text(chapter string) reports.Reading {
	var texts []string
	for _, p := range defined[id].parts {
		if chapter == "" || p.only == nil || slices.Contains(p.only, chapter) {
			texts = append(texts, p.text)
		}
	}
	return reports.Reading{ID: "R" + strconv.Itoa(int(id)), Title: defined[id].title, Text: strings.Join(texts, " ")}
}

// Named returns the reading with an id such as R6, or 0.
func Named(id string) ID {
	digits, prefixed := strings.CutPrefix(id, "R")
	n, err := strconv.ParseUint(digits, 10, 6)
	if !prefixed || err != nil || defined[n].title == "" {
		return 0
	}
	return ID(n)
}

// Find returns the whole reading with an id such as R6.
func Find(id string) (reports.Reading, bool) { return For("", id) }

// For returns as much of a reading as bears on a chapter.
func For(chapter, id string) (reports.Reading, bool) {
	if found := Named(id); found != 0 {
		return found.text(chapter), true
	}
	return reports.Reading{}, false
}

// Set is a set of readings.
type Set uint64

// All holds every reading.
const All = ^Set(0)

// Add puts readings in the set.
func (s *Set) Add(ids ...ID) {
	for _, id := range ids {
		*s |= 1 << id
	}
}

// List returns the readings in order.
func (s Set) List() []reports.Reading {
	var list []reports.Reading
	for id := range ID(len(defined)) {
		if s&(1<<id) != 0 && defined[id].title != "" {
			list = append(list, id.text(""))
		}
	}
	return list
}
