package cell

import (
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
)

var (
	dressing   = strings.NewReplacer("$", "", "USD", "", "\u2212", "-", "\u2013", "-")
	eitherMark = lazy.Regexp(`^[1-9]\d{0,2}[.,]\d{3}$`)
	grouped    = map[string]func() *regexp.Regexp{
		Point: lazy.Regexp(`^[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$`),
		Comma: lazy.Regexp(`^[1-9]\d{0,2}([. ']\d{3})+(,\d*)?$`),
	}
	ungroup = map[string]*strings.Replacer{
		Point: strings.NewReplacer(",", "", " ", "", "'", ""),
		Comma: strings.NewReplacer(".", "", " ", "", "'", "", ",", "."),
	}
)

// undress removes the currency and the sign, in any of their places.
func undress(text string) (digits string, negative bool) {
	text = strings.TrimSpace(dressing.Replace(text))
	switch {
	case strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")"):
		return strings.TrimSpace(text[1 : len(text)-1]), true
	case strings.HasPrefix(text, "-"):
		return strings.TrimSpace(text[1:]), true
	case strings.HasSuffix(text, "-"):
		return text[:len(text)-1], true
	}
	return strings.TrimPrefix(text, "+"), false
}

// MarkOf returns the decimal mark that a number shows, or nothing. It reports
// whether the number could be read with either, as 2,500 can.
func MarkOf(text string) (mark string, ambiguous bool) {
	digits, _ := undress(text)
	mark, ambiguous = markOf(digits)
	if mark == "" {
		return "", ambiguous
	}
	if _, err := exact.Parse(plain(digits, mark)); err != nil {
		return "", false
	}
	return mark, false
}

// plain takes out any thousands marks, and makes the decimal mark a point.
func plain(digits, mark string) string {
	switch {
	case mark == Point && !strings.ContainsAny(digits, ", '"):
		return digits
	case grouped[mark]().MatchString(digits):
		return ungroup[mark].Replace(digits)
	case mark == Comma:
		return strings.Replace(digits, ",", ".", 1)
	}
	return digits
}

func markOf(digits string) (mark string, ambiguous bool) {
	last := strings.LastIndexAny(digits, ".,")
	switch {
	case last < 0 || strings.Trim(digits, "0123456789.,' eE+-") != "":
		return "", false
	case len(digits)-last == 4 && eitherMark().MatchString(digits):
		return "", true
	case (digits[last] == '.') == (strings.IndexByte(digits, digits[last]) == last):
		return Point, false // One point, or several commas.
	}
	return Comma, false
}

// Number reads a price or a quantity.
func (s Style) Number(text string) (decimal.Decimal, error) {
	digits, negative := undress(text)
	mark, ambiguous := markOf(digits)
	if ambiguous {
		mark = s.DecimalMark
		if mark == "" && (!s.PointByDefault || strings.Contains(digits, ",")) {
			return decimal.Zero, refuse(`could have a decimal mark or a thousands mark; settle it with the profile line "decimal_mark: point" or "decimal_mark: comma"`)
		}
	}
	// Where the point is the decimal mark, 1.234.567 is garbled.
	garbled := s.DecimalMark == Point && strings.Count(digits, ".") > 1 || s.DecimalMark == Comma && strings.Count(digits, ",") > 1
	digits = plain(digits, cmp.Or(mark, Point))
	if garbled || strings.HasPrefix(digits, "-") || strings.HasPrefix(digits, "+") {
		return decimal.Zero, exact.ErrSyntax
	}
	d, err := exact.Parse(digits)
	if errors.Is(err, exact.ErrLimit) {
		return d, refuse("%v; correct the cell, or list it under the profile's nulls", err)
	} else if err != nil {
		return d, err
	}
	if s.ImpliedDecimals > 0 && exact.Digits(digits) {
		d = d.Shift(int32(-s.ImpliedDecimals))
	}
	if negative {
		d = d.Neg()
	}
	return denoise(denoiseSingle(d)), nil
}

// denoise undoes binary floating point, as in 0.30000000000000004. Only a
// number with a double's 15 or more digits is touched, and only if it lies
// within 10^-13 of its size from one with at most eight decimals.
func denoise(d decimal.Decimal) decimal.Decimal {
	const (
		doubleDigits = 15
		cleanPlaces  = 8
		tolerance    = -13
	)
	if d.Exponent() >= -cleanPlaces || d.NumDigits() < doubleDigits && d.Exponent() > -doubleDigits || isAllNines(d) && d.Abs().GreaterThan(decimal.New(1, 3)) {
		return d
	}
	clean := d.Round(cleanPlaces)
	if clean.Sub(d).Abs().LessThan(decimal.Max(d.Abs(), decimal.New(1, 0)).Shift(tolerance)) {
		return clean
	}
	return d
}

// denoiseSingle undoes single precision, as in 0.30000001192092896 or
// 0.29999998. Only a number of eight or more digits is touched, and only if it
// is how a single prints and lies within two of its steps from one of six digits.
func denoiseSingle(d decimal.Decimal) decimal.Decimal {
	const noisyDigits, cleanDigits, fewestPlaces, stepsInOne = 8, 6, 4, 1 << 22
	if isSingleResidue(d) {
		return decimal.Zero
	}
	if d.Exponent() > -fewestPlaces || d.NumDigits() < noisyDigits || isAllNines(d) {
		return d
	}
	text := d.String() // without trailing zeros
	bare := decimal.RequireFromString(text)
	single, err := strconv.ParseFloat(text, 32)
	if err != nil || bare.Exponent() > -fewestPlaces || bare.NumDigits() < noisyDigits {
		return d
	}
	clean := bare.Round(int32(cleanDigits-bare.NumDigits()) - bare.Exponent())
	const doubleDigits = 15 // Beyond these, printers differ.
	digits := min(bare.NumDigits(), doubleDigits)
	printed := decimal.RequireFromString(strconv.FormatFloat(single, 'e', digits-1, 64))
	if printed.Sub(bare).Abs().LessThan(decimal.New(1, printed.Exponent())) && clean.Sub(bare).Abs().Mul(decimal.NewFromInt(stepsInOne)).LessThan(bare.Abs()) {
		return clean
	}
	return d
}

// isSingleResidue knows what is left where sums of singles should give zero, as
// -7.450581e-09: six digits or more, all of them below a millionth.
func isSingleResidue(d decimal.Decimal) bool {
	const fewestDigits, millionth = 6, -6
	return d.Exponent() <= millionth-fewestDigits && d.Abs().LessThan(decimal.New(1, millionth)) && len(strings.Trim(d.Abs().Coefficient().String(), "0")) >= fewestDigits
}

// isAllNines knows a vendor's placeholder, such as 9999.9999 for no limit.
func isAllNines(d decimal.Decimal) bool {
	return strings.Trim(strings.TrimLeft(d.Abs().String(), "0"), "9.") == ""
}
