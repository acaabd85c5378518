package layout

import (
	"slices"
	"strings"
	"unicode"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/text/lazy"
)

// Line is a line of a table that is not plainly a row.
type Line struct {
	Text       string
	AfterBlank bool // a blank line stands above it
	NoProduct  bool // it has all of a row's cells, and nothing in the product's
	HasSide    bool // it has all of a row's cells, and a call or a put in the side's
}

var footer = lazy.Regexp("(?i)^(#( |$|[a-z]+:)|//|\\*|©|\\(c\\)|```|-{3,}|={3,}|" +
	`(grand |sub)?totals?\b|end\b|eof\b|trailer\b|copyright|disclaimer|confidential|sources?\b|notes?\b|page \d|all rights|` +
	`((report|file|data) )?(generated|exported|created|printed|downloaded|provided|produced)\b|(rows?|records?)( ?count\b|:)|count\b)`)

// padding is what stands around a footer that was written as a row.
const padding = "\",;|\t "

// Ignores reports whether the profile says that a line is no row.
func (l *Layout) Ignores(line string) bool {
	return slices.ContainsFunc(l.profile.IgnoreLines, func(p profile.Pattern) bool { return p.MatchString(line) })
}

// hasFreeLines reports whether the format lets anything stand among the rows.
func (l *Layout) hasFreeLines() bool { return l.Format() == "csv" || l.Format() == "xlsx" }

// IsDecoration reports whether a line is a footer, a comment, a row of units or
// the header again. A line that names a known product is never one.
func (l *Layout) IsDecoration(line Line) bool {
	if !l.hasFreeLines() || l.mentionsProduct(line.Text) {
		return false
	}
	text := strings.Trim(line.Text, padding)
	spaces, separators := strings.Count(text, " "), len(strings.FieldsFunc(text, isSeparator))-1
	isSentence := line.AfterBlank && spaces >= 2 && spaces > 2*separators
	isUnits := line.NoProduct && !strings.ContainsAny(text, digits)
	isHeader := profile.Fold(text) == profile.Fold(strings.Join(l.table.Columns, ""))
	if isSentence || isUnits || isHeader || footer().MatchString(text) {
		return true
	}
	_, counts := l.TotalIn(text)
	isNarrow := separators < max(len(l.table.Columns)-1, 3)
	// One as wide as a row could be of a product named T, unless its count comes first.
	return counts && (isNarrow || !line.HasSide && countFirst().MatchString(l.spellOutTrailer(text)))
}

// mentionsProduct reports whether a line holds a known code. One of letters alone
// must be a whole cell, since it may be a word of a sentence.
func (l *Layout) mentionsProduct(line string) bool {
	for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if strings.ContainsAny(word, digits) && l.codes.Recognise(word) != nil {
			return true
		}
	}
	for text := range strings.FieldsFuncSeq(line, isSeparator) {
		if l.codes.Recognise(strings.Trim(text, `" `)) != nil {
			return true
		}
	}
	return false
}

func isSeparator(r rune) bool { return strings.ContainsRune(",;|\t", r) }
