// Package symbol reads the symbols by which exchanges and vendors name futures
// and options. It uses no regular expression, since a feed may have a
// different symbol on every row.
package symbol

import (
	"strings"
	"time"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

// Style is a way of writing symbols.
type Style string

// The styles.
const (
	Globex    Style = "globex"    // XYZ4 C7500
	Bloomberg Style = "bloomberg" // XYZ4C 75.00 Comdty
	Refinitiv Style = "refinitiv" // XY7500L4, with N after a negative strike
	Broker    Style = "broker"    // ./XYZ24C75:XNYM at Schwab and dxFeed, ./ABZ4 XYZ4  241115C75 at tastytrade
	OCC       Style = "occ"       // XY    241115C00075000
	Equity    Style = "equity"    // XY US 11/15/24 C75 Equity, which is Bloomberg's for an option on a stock
	Spelt     Style = "spelt"     // XY Dec24 75 Call
)

// Symbol is what a symbol says. Only Root is always there.
type Symbol struct {
	Style  Style
	Root   string
	Month  cell.Month
	Future string // the contract that the option is on, such as ABZ4
	Expiry reference.Date
	Side   string // C or P
	Strike string // as a plain number
}

// IsOption reports whether the symbol names one option.
func (s Symbol) IsOption() bool { return s.Side != "" }

// InDollars reports whether the style always writes its strikes in dollars.
func (s Style) InDollars() bool { return s == Bloomberg || s == Broker || s == OCC || s == Equity }

// Parser reads symbols.
type Parser struct {
	// Known reports whether a root is a known code. Where a symbol could be cut
	// in several places, that decides.
	Known func(root string) bool
	// IsStock, if set, reports whether a root is also a stock's ticker.
	IsStock func(root string) bool
	// Refinitiv says that XY1L4 is an option of XY, and not a month of XY1.
	Refinitiv bool
}

const longestRoot = 6

// Parse reads a symbol, and reports whether the text is one.
func (p Parser) Parse(text string) (Symbol, bool) {
	const longest = 48
	if len(text) > longest {
		return Symbol{}, false
	}
	text, style := unmark(strings.ToUpper(text))
	if rest, ok := strings.CutSuffix(text, " EQUITY"); ok {
		return equityOption(rest)
	}
	if s, ok := p.option(text, style); ok {
		return s, true
	}
	if s, ok := p.ric(text); ok {
		return s, true
	}
	if p.Known(text) {
		return Symbol{Style: style, Root: text}, true
	}
	s, ok := p.contract(text)
	s.Style = style
	return s, ok
}

// unmark removes what vendors put around a symbol, which shows its style.
func unmark(text string) (string, Style) {
	style := Globex
	if rest, ok := strings.CutSuffix(text, " COMDTY"); ok {
		return strings.TrimSuffix(strings.TrimSpace(rest), " COMB"), Bloomberg
	}
	if i := len(text) - len(":XNYM"); i > 0 && text[i:i+2] == ":X" {
		text, style = text[:i], Broker
	}
	if i := strings.IndexByte(text, '^'); i > 0 && len(text)-i <= len("^L24") { // Refinitiv's mark of expiry
		text = text[:i]
	}
	for _, suffix := range [...]string{".NYM", ".CMX", "=F"} {
		text = strings.TrimSuffix(text, suffix)
	}
	for _, prefix := range [...]string{"./", "/", "."} {
		if rest, ok := strings.CutPrefix(text, prefix); ok {
			return rest, Broker
		}
	}
	return strings.TrimPrefix(strings.TrimPrefix(text, "O:"), "@"), style
}

// cutEnd splits off the characters at the end of text that are in a set.
func cutEnd(text, set string) (rest, end string) {
	rest = strings.TrimRight(text, set)
	return rest, text[len(rest):]
}

const (
	digits     = "0123456789"
	separators = " _|"
)

func cutStrike(text string) (rest, strike string) {
	rest, strike = cutEnd(text, digits+".")
	if strings.Count(strike, ".") > 1 || strings.Trim(strike, ".") == "" {
		return text, ""
	}
	if rest, ok := strings.CutSuffix(rest, "-"); ok {
		return rest, "-" + strike
	}
	return rest, strike
}

var sideWords = [...]string{"CALL", "PUT", "C", "P"}

func cutSide(text string) (rest, side string) {
	for _, word := range sideWords {
		if rest, ok := strings.CutSuffix(text, word); ok {
			return rest, word[:1]
		}
	}
	return text, ""
}

// CutSide splits a text such as 60.00C or "Put 60" into its strike and its side.
// The side is empty if the text is not a number with one.
func CutSide(text string) (strike, side string) {
	upper := strings.ToUpper(text)
	strike, side = cutSide(upper)
	for _, word := range sideWords {
		if side == "" && strings.HasPrefix(upper, word) {
			strike, side = upper[len(word):], word[:1]
		}
	}
	strike = strings.Trim(strike, separators)
	if side == "" || !strings.ContainsAny(strike, digits) || strings.Trim(strike, digits+".,-$") != "" {
		return text, ""
	}
	return strings.TrimSuffix(strike, "-"), side // In 60-C the dash is no sign.
}

// option reads a contract followed by a side and a strike, in either order.
func (p Parser) option(text string, style Style) (Symbol, bool) {
	head, side := cutSide(text)
	head, strike := cutStrike(strings.TrimRight(head, separators))
	if side == "" {
		head, side = cutSide(strings.TrimRight(head, separators))
		if len(head)+1+len(strike) == len(text) {
			if s, ok := p.dated(head, side, strike, style); ok {
				return s, true
			}
		}
	} else if style == Globex {
		style = Spelt
	}
	if side == "" || strike == "" {
		return Symbol{}, false
	}
	s, ok := p.contract(strings.TrimRight(head, separators))
	if style == Globex && s.Style == Spelt {
		style = Spelt
	}
	s.Style, s.Side, s.Strike = style, side, strike
	return s, ok
}

// dated reads a symbol that has the expiry before its side, as YYMMDD or YYYYMMDD.
func (p Parser) dated(head, side, strike string, style Style) (Symbol, bool) {
	const dateLength, occDigits, occPlaces = 6, 8, 3
	at := len(head) - dateLength
	if at < 1 || side == "" || strike == "" || !exact.Digits(head[at:]) {
		return Symbol{}, false
	}
	day, err := p.expiryAfter(head[:at], head[at:])
	if err != nil {
		return Symbol{}, false
	}
	head = strings.TrimPrefix(head[:at], "-") // Fidelity starts with a dash.
	if root, century := strings.CutSuffix(head, "20"); century && p.Known(strings.TrimRight(root, separators)) {
		head = root
	}
	head = strings.TrimRight(head, separators)
	s := Symbol{Root: head}
	if style == Broker && len(head) > longestRoot {
		// tastytrade gives the future five places, and then the option's contract.
		start := max(strings.LastIndexByte(head, ' '), min(len(head), 5))
		s, _ = p.contract(strings.TrimSpace(head[start:]))
		s.Future = strings.TrimSpace(head[:start])
	}
	if len(strike) == occDigits && exact.Digits(strike) {
		style, strike = OCC, strike[:occDigits-occPlaces]+"."+strike[occDigits-occPlaces:]
	} else {
		style = Broker
	}
	s.Style, s.Expiry, s.Side, s.Strike = style, reference.NewDate(day.Date()), side, strike
	return s, isRoot(s.Root)
}

// contract reads a root and a month, such as XYZ4, XY Z24 or XY Dec 2024.
func (p Parser) contract(text string) (Symbol, bool) {
	rest, year := cutEnd(text, digits)
	if n := len(rest); n > 1 && (len(year) == 1 || len(year) == 2 || len(year) == 4) {
		if named := n - len("DEC"); named > 0 && p.Known(rest[:named]) && !p.Known(rest[:n-1]) {
			if s, ok := spelt(rest[:named], text[named:]); ok {
				return s, true
			}
		}
		root := strings.TrimRight(rest[:n-1], " _-")
		if month := strings.IndexByte(cell.MonthCodes, rest[n-1]); month >= 0 && len(root) > 1 && isRoot(root) {
			return Symbol{Root: root, Month: cell.Month{Month: time.Month(month + 1), Year: year}}, true
		}
	}
	if i := strings.IndexAny(text, " _-"); i > 0 && year != "" && isRoot(text[:i]) {
		return spelt(text[:i], strings.TrimSpace(text[i+1:]))
	}
	return Symbol{}, false
}

func spelt(root, month string) (Symbol, bool) {
	if _, err := (cell.Style{DateOrder: cell.MonthFirst}).Date(month); err == nil {
		return Symbol{}, false // A day is more likely the expiry than the month.
	}
	m, err := cell.Style{}.Month(month)
	if err != nil || m.Year == "" {
		return Symbol{}, false
	}
	return Symbol{Style: Spelt, Root: root, Month: m}, true
}

// ric reads Refinitiv's root, strike, letter and year. The letters A to L are
// the calls of January to December, and M to X the puts.
func (p Parser) ric(text string) (Symbol, bool) {
	text, negative := strings.CutSuffix(text, "N")
	rest, year := cutEnd(text, digits)
	n := len(rest) - 1
	if n < 2 || len(year) == 0 || len(year) > 2 || rest[n] < 'A' || rest[n] > 'X' {
		return Symbol{}, false
	}
	letters, _ := cutEnd(rest[:n], digits+".")
	root := letters
	// The shortest known root counts, or XY2500L4 would be an option of the weekly XY2.
	for end := max(len(letters), 1); end <= min(n-1, longestRoot); end++ {
		if p.Known(rest[:end]) {
			root = rest[:end]
			break
		}
	}
	_, strike := cutStrike(rest[len(root):n])
	if strike == "" || !isRoot(root) || len(strike) == 1 && !negative && !p.Refinitiv || len(strike) < 3 && !p.Known(root) {
		return Symbol{}, false
	}
	if negative {
		strike = "-" + strike
	}
	letter := int(rest[n] - 'A')
	return Symbol{Style: Refinitiv, Root: root, Month: cell.Month{Month: time.Month(letter%12 + 1), Year: year}, Side: "CP"[letter/12:][:1], Strike: strike}, true
}

func isRoot(text string) bool {
	return text != "" && len(text) <= longestRoot && strings.Trim(text, digits+"ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" && !exact.Digits(text)
}
