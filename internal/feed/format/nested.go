package format

import (
	"slices"
	"strings"
)

// JSON and Parquet both nest lists and objects, and find their rows by the rules in this file.

// The names of the cells that a nested file implies by where a value stands.
const (
	SideColumn = "put_call" // holds the side that a list of calls or puts gives to its rows
	ListedKey  = "listed"   // is true in a call's or a put's object that is there
)

// SideOfKey returns "c" or "p" if a key gives a side to what stands under it.
func SideOfKey(key string) string {
	switch strings.ToLower(strings.NewReplacer("_", "", "-", "").Replace(key)) {
	case "call", "calls", "callexpdatemap":
		return "c"
	case "put", "puts", "putexpdatemap":
		return "p"
	}
	return ""
}

// SameColumn reports whether the values of two keys go into one column. A row's
// own putCall shares one with the side of its list.
func SameColumn(a, b string) bool {
	isSide := func(name string) bool { return strings.EqualFold(strings.ReplaceAll(name, "_", ""), "putcall") }
	return a == b || isSide(a) && isSide(b)
}

// AreRows reports whether the items of a list are rows: their own names add a
// known one to those that they inherit, and so identify a contract.
func (o Options) AreRows(list string, inherited, own []string) bool {
	knownBefore, _ := o.Score(inherited)
	known, enough := o.Score(slices.Concat(inherited, own))
	// What an option delivers has a symbol too, which must not replace the option's.
	return enough && known > knownBefore && !strings.Contains(strings.ToLower(list), "deliverable")
}

// List is a list in a nested file.
type List interface {
	comparable
	Name() string
	IsPlain() bool // its items are plain values
	Length() int   // counts its items over the whole file
}

// SideBySide returns those of an object's lists that are each a column of the same rows,
// and those of them that have known names. Lists of plain values are columns if two have
// known names, or if several are equally long and the object's other names make no row.
// In a data frame they always are.
func SideBySide[L List](o Options, lists []L, otherNames []string, isFrame bool) (columns, known []L) {
	plain := slices.DeleteFunc(slices.Clone(lists), func(l L) bool { return !l.IsPlain() })
	known = slices.DeleteFunc(slices.Clone(plain), func(l L) bool { return !o.Knows(l.Name()) })
	length := 0
	for _, l := range plain {
		if len(known) == 0 || slices.Contains(known, l) {
			length = max(length, l.Length())
		}
	}
	for _, l := range plain {
		if l.Length() == length || slices.Contains(known, l) {
			columns = append(columns, l)
		}
	}
	makeTheRows := len(columns) > 1 && len(plain) == len(lists) && !o.Identifies(otherNames)
	if isFrame || len(known) > 1 || makeTheRows {
		return columns, known
	}
	return nil, nil
}
