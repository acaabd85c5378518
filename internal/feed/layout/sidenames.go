package layout

import (
	"slices"
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/lazy"
)

// sideNames is, for the call and the put, each of its own columns with its name
// less the side.
type sideNames [2]map[int]string

// namedSides finds columns such as "Call Settle" and "Put Settle", and those
// that the profile gives to a side.
func (s sample) namedSides() sideNames {
	own := sideNames{{}, {}}
	seen := [2]map[string]bool{{}, {}}
	hasPair := false
	for column, name := range s.table.Columns {
		word, rest := profile.SideOf(name)
		i := slices.Index(sideWords[:], word)
		if i < 0 {
			continue
		}
		seen[i][profile.Fold(rest)] = true
		hasPair = hasPair || seen[1-i][profile.Fold(rest)]
		if rest == "" && s.tallySymbols(column).options > 0 {
			rest = profile.Symbol.String()
		}
		own[i][column] = rest
	}
	if !hasPair && len(s.profile.CallColumns) == 0 {
		return sideNames{}
	}
	for i, mapped := range []map[profile.Field]string{s.profile.CallColumns, s.profile.PutColumns} {
		for _, name := range mapped {
			for _, column := range s.profile.Find(s.table.Columns, name) {
				delete(own[1-i], column)
				own[i][column] = name
			}
		}
	}
	return own
}

// repeatMark is what pandas and spreadsheets add to a name that is taken.
var repeatMark = lazy.Regexp(`(?:[._ ]\d|[._][xy]|\.{3}\d+|[12])$`)

// repeatedSides finds the columns that stand on both sides of the strike, or
// that are repeated along with it. Calls are on the left.
func (h *header) repeatedSides() sideNames {
	places, strike := map[string][]int{}, noColumn
	for column, written := range h.table.Columns {
		name := profile.Fold(repeatMark().ReplaceAllString(written, ""))
		if name != "" {
			places[name] = append(places[name], column)
		}
		isMapped := slices.ContainsFunc(h.profile.Columns[profile.Strike], func(mapped string) bool { return profile.Fold(mapped) == name })
		if strike == noColumn && (isMapped || profile.Means(name, profile.Strike)) {
			strike = column
		}
	}
	strikeRepeats := false
	for _, at := range places {
		strikeRepeats = strikeRepeats || len(at) == 2 && at[0] == strike
	}
	own := sideNames{{}, {}}
	for _, at := range places {
		if len(at) == 2 && (strikeRepeats || at[0] < strike && strike < at[1]) {
			name := repeatMark().ReplaceAllString(h.table.Columns[at[0]], "")
			own[0][at[0]], own[1][at[1]] = name, name
		}
	}
	if len(own[0]) == 0 && strike != noColumn {
		return repeatedBlock(h.table.Columns, strike)
	}
	if len(own[0]) == 0 || strikeRepeats && len(own[0]) == 1 {
		return sideNames{}
	}
	return own
}

// repeatedBlock finds two or more names that follow the strike twice over, as
// Bid, Ask, Bid, Ask.
func repeatedBlock(columns []string, strike int) sideNames {
	repeats := func(first, again string) bool { return first != "" && first == strings.TrimSuffix(again, ".1") }
	after := columns[strike+1:]
	for width := 2; 2*width <= len(after); width++ {
		if slices.EqualFunc(after[:width], after[width:2*width], repeats) {
			own := sideNames{{}, {}}
			for i, name := range after[:width] {
				own[0][strike+1+i], own[1][strike+1+width+i] = name, name
			}
			return own
		}
	}
	return sideNames{}
}

// hasOneSide reports whether a column of the whole row says that it is a call
// or a put, whatever else it has about the other.
func (s sample) hasOneSide(own sideNames) bool {
	shared := slices.Clone(s.columns)
	for _, columns := range own {
		for column := range columns {
			shared[column] = ""
		}
	}
	for column, name := range shared {
		holdsSides := profile.Means(name, profile.PutCall) && s.fits(profile.PutCall, column)
		holdsOptions := profile.Means(name, profile.Symbol) && s.tallySymbols(column).options > 0
		if holdsSides || holdsOptions {
			return true
		}
	}
	isShared := func(name string) bool { return len(s.profile.Find(shared, name)) > 0 }
	splitsSide := func(split profile.Split) bool {
		return slices.Contains(split.Pattern.Fields(), profile.PutCall) && isShared(split.Column)
	}
	return slices.ContainsFunc(s.profile.Columns[profile.PutCall], isShared) || slices.ContainsFunc(s.profile.Split, splitsSide)
}

// seenBy returns the names as one side sees them: without the other's columns,
// and without those of the whole row that it has its own of.
func (own sideNames) seenBy(i int, columns []string) []string {
	names, taken := slices.Clone(columns), map[string]bool{}
	for _, name := range own[i] {
		taken[profile.Fold(name)] = true
	}
	for column, name := range names {
		if _, isOthers := own[1-i][column]; isOthers || taken[profile.Fold(name)] {
			names[column] = ""
		}
	}
	for column, name := range own[i] {
		names[column] = name
	}
	return names
}
