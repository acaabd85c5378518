package format

import "strings"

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
