package layout

import (
	"strconv"
	"strings"

	"rulecheck/internal/text/lazy"
)

const (
	countNumber = `(\d{1,3}(?:[,.' ]\d{3})+|\d{1,10})`
	countGap    = `[\s"',;|:=]*`
	countedRows = `(?:data )?(rows?|records?|recs?|lines?|entries|items)`
	trailerWord = `(?:trailer|trailr|trlr?|tlr|footer|ftr|t|eof|end(?: of (?:file|report|data))?)`
)

var (
	// Each has the number and the thing counted, in either order.
	countAfter  = lazy.Regexp(`(?i)(?:^|[^a-z])` + countedRows + `(?:[ _]?(?:count|total|exported|returned|written|in (?:this )?file))?` + countGap + countNumber + `(?:$|[^\d./:-]|\.$)`)
	countBefore = lazy.Regexp(`(?i)(?:^|[^\d./-])` + countNumber + countGap + `(?:total )?` + countedRows + `\b`)
	bareCount   = lazy.Regexp(`(?i)^\W*(?:(?:(?:grand )?total ?[:=]|total )[\s",;|:=]*(\d{1,10})|(?:total )?count[\s",;|:=]*` + countNumber + `)\W*$`)
	trailer     = lazy.Regexp(`(?i)^\W*` + trailerWord + `(?:[\s",;|:=*]+(.*)|(\d+))$`)
	stamp       = lazy.Regexp(`\b(?:\d+[-/:]\d+[-/:T\d.Z]*|(?:19|20)\d\d[01]\d[0-3]\d(?:\d{6})?)\b`)
	wholeNumber = lazy.Regexp(`[\pL_.]*\d[\pL\d_.]*`)
	partOfFile  = lazy.Regexp(`(?i)\b(sub ?totals?|page|skipped|rejected|errors?|omitted|deleted|first|limit|max\w*)\b`)
)

// Total is the number of rows that a footer states.
type Total struct {
	Rows  int
	Loose bool // it may count the header and the footer too
}

// StatedTotal reads the count of rows in a footer. A number that could as well
// be a sum, or the count of one part of the file, is none.
func StatedTotal(line string) (total Total, ok bool) {
	number, counted := findCount(strings.Trim(line, padding))
	rows, err := strconv.Atoi(strings.NewReplacer(",", "", ".", "", "'", "", " ", "").Replace(number))
	return Total{Rows: rows, Loose: strings.HasPrefix(strings.ToLower(counted), "line")}, err == nil
}

// findCount returns a footer's count as it is written, and its word for what is counted.
func findCount(line string) (number, counted string) {
	if partOfFile().MatchString(line) {
		return "", ""
	}
	if m := countAfter().FindStringSubmatch(line); m != nil {
		return m[2], m[1]
	}
	if m := countBefore().FindStringSubmatch(line); m != nil {
		return m[1], m[2]
	}
	if m := bareCount().FindStringSubmatch(line); m != nil {
		return m[1] + m[2], ""
	}
	if m := trailer().FindStringSubmatch(line); m != nil {
		numbers := wholeNumber().FindAllString(stamp().ReplaceAllString(m[1]+m[2], ""), 2)
		if len(numbers) == 1 && !strings.Contains(numbers[0], ".") {
			return numbers[0], "lines"
		}
	}
	return "", ""
}
