package steps

import (
	"cmp"

	"rulecheck/reference"
)

var omissionNames = map[reference.Grade]string{
	reference.Firm:     "cannot exist",
	reference.Weak:     "is not listed, by a weak source",
	reference.NotKnown: "may be listed or not",
}

// weeklySteps cover which weeklies exist, and how the checker tells them by
// their dates. No other engine is asked about these.
func (w *world) weeklySteps(v vocabulary) {
	v.step(`the {month} contract (is listed as usual|cannot exist|is not listed, by a weak source|may be listed or not)`, func(month, expected string) error {
		return w.aboutProduct(expected, func(read *words, p *reference.Product) string {
			omission := p.Contract(read.month(month), reference.Facts{}).Omission
			if omission == nil {
				return "is listed as usual"
			}
			return omissionNames[omission.Grade]
		})
	})
	v.step(`the (\w+) weekly that expires on {day} is (\w+ [A-Z][a-z]+ \d{4}|not known)`, w.weeklyOn)
}

func (w *world) weeklyOn(parent, day, expected string) error {
	book, err := w.rulebook()
	if err := cmp.Or(w.requireChecker(), err); err != nil {
		return err
	}
	var read words
	expiry, actual := read.day(day), "not known"
	if family := book.WeekliesOf(parent); family != nil {
		if weekly, month := family.WeeklyOn(expiry); weekly != nil {
			actual = weekly.Code + " " + month.Start().Time().Format("January 2006")
		}
	}
	return cmp.Or(read.err, mismatch(expected, actual))
}
