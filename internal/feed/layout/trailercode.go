package layout

import (
	"strings"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/lazy"
)

var (
	// trailerCode is a trailer's record type, before a separator or a count that is padded with zeros.
	trailerCode = lazy.Regexp(`(?i)^(?:z|99?)(?:[\s",;|]+|(0\d{3}))`)
	likeCode    = lazy.Regexp(`^(\pL|[\d.]+)$`)
)

// mayStartLikeTrailer reports whether a row could start with Z, 9 or 99, as when
// the first column has row numbers or months' letters. A row that is cut short
// must not pass for a trailer.
func (l *Layout) mayStartLikeTrailer(rows [][]string) bool {
	const mostRecordTypes = 3
	codes := map[string]bool{}
	for i, row := range rows {
		if i == 0 && trailerCode().MatchString(row[0]+",") {
			return true
		}
		if likeCode().MatchString(row[0]) {
			codes[row[0]] = true
		}
	}
	return len(codes) > mostRecordTypes || l.Has(profile.Strike) && l.sources[profile.Strike].Column == 0
}

// spellOutTrailer puts the word "trailer" for a record type that means it.
func (l *Layout) spellOutTrailer(line string) string {
	line = strings.Trim(line, padding)
	if l.rowsStartLikeTrailer {
		return line
	}
	return trailerCode().ReplaceAllString(line, "trailer|$1")
}

// TotalIn reads the count of rows in one of the table's footers.
func (l *Layout) TotalIn(line string) (total Total, ok bool) {
	return StatedTotal(l.spellOutTrailer(line))
}
