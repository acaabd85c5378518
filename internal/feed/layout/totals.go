package layout

import (
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/text/exact"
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
	countAfter    = lazy.Regexp(`(?i)(?:^|[^a-z])` + countedRows + `(?:[ _]?(?:count|total|exported|returned|written|in (?:this )?file))?` + countGap + countNumber + `(?:$|[^\d./:-]|\.$)`)
	countBefore   = lazy.Regexp(`(?i)(?:^|[^\d./-])` + countNumber + countGap + `(?:total )?` + countedRows + `\b`)
	bareCount     = lazy.Regexp(`(?i)^\W*(?:(?:(?:grand )?total ?[:=]|total )[\s",;|:=]*(\d{1,10})|(?:total )?count[\s",;|:=]*` + countNumber + `)(?:\W*$|\W+(?:check ?sum|hash|crc|md5|sha|sum))`)
	trailer       = lazy.Regexp(`(?i)^\W*` + trailerWord + `(?:[\s",;|:=*]+(.*)|(\d+))$`)
	countFirst    = lazy.Regexp(`(?i)^\W*` + trailerWord + `[\s",;|]+\d+[\s",;|]`)
	keyedCount    = lazy.Regexp(`(?i)(?:^|[^a-z])(?:count|cnt) ?[=:] ?(\d+)`)
	stamp         = lazy.Regexp(`\b(?:\d+[-/:]\d+[-/:T\d.Z]*|(?:19|20)\d\d[01]\d[0-3]\d(?:\d{6})?)\b`)
	wordWithDigit = lazy.Regexp(`[\pL_.]*\d[\pL\d_.]*`)
	partOfFile    = lazy.Regexp(`(?i)\b(sub ?totals?|page|skipped|rejected|errors?|omitted|deleted|first|limit|max\w*)\b`)
)

// Total is the number of rows that a footer states.
type Total struct {
	// Counts is the numbers that may be it, the likeliest first. The others are
	// likely to be checksums.
	Counts []int
	Loose  bool // it may count the header and the footer too
}

// Against returns the count that a table with so many rows is held to: one that
// it meets, or else the likeliest.
func (t Total) Against(rows int) int {
	const headerAndFooter = 2
	for _, count := range t.Counts {
		if count == rows || t.Loose && count > rows && count <= rows+headerAndFooter {
			return rows
		}
	}
	return t.Counts[0]
}

// StatedTotal reads the count of rows in a footer. A number that could as well
// be a sum, or the count of one part of the file, is none.
func StatedTotal(line string) (total Total, ok bool) {
	line = strings.Trim(line, padding)
	if partOfFile().MatchString(line) {
		return total, false
	}
	numbers, counted := labelledCounts(line)
	if numbers == nil {
		numbers, counted = trailerNumbers(line), "lines"
	}
	for _, number := range numbers {
		if rows, err := strconv.Atoi(thousandsMarks.Replace(number)); err == nil {
			total.Counts = append(total.Counts, rows)
		}
	}
	total.Loose = strings.HasPrefix(strings.ToLower(counted), "line")
	return total, total.Counts != nil
}

var thousandsMarks = strings.NewReplacer(",", "", ".", "", "'", "", " ", "")

// labelledCounts returns the numbers on either side of a word such as "rows", and that word.
func labelledCounts(line string) (numbers []string, counted string) {
	if m := countAfter().FindStringSubmatch(line); m != nil {
		numbers, counted = append(numbers, m[2]), m[1]
	}
	if m := countBefore().FindStringSubmatch(line); m != nil {
		numbers, counted = append(numbers, m[1]), m[2]
	}
	if m := bareCount().FindStringSubmatch(line); m != nil && numbers == nil {
		numbers = []string{m[1] + m[2]}
	}
	return numbers, counted
}

// trailerNumbers returns the whole numbers of a record such as T|40|2580, less its dates and times.
func trailerNumbers(line string) []string {
	m := trailer().FindStringSubmatch(line)
	if m == nil {
		return nil
	}
	if keyed := keyedCount().FindStringSubmatch(m[1]); keyed != nil {
		return keyed[1:]
	}
	const longestCount = 10
	words := wordWithDigit().FindAllString(stamp().ReplaceAllString(m[1]+m[2], ""), -1)
	return slices.DeleteFunc(words, func(word string) bool { return !exact.Digits(word) || len(strings.TrimLeft(word, "0")) > longestCount })
}
