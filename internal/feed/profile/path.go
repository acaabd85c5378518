package profile

import (
	"fmt"
	"net/url"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"rulecheck/internal/feed/cell"
	"rulecheck/internal/text/exact"
	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// DateForm finds a date of a form such as YYYY-MM-DD in a file's name.
type DateForm struct {
	form  string
	finds *regexp.Regexp
}

// UnmarshalText reads the form.
func (n *DateForm) UnmarshalText(text []byte) error {
	n.form = string(text)
	const monthName = `(?P<m>[A-Za-z]{3})`
	groups := strings.NewReplacer(
		"YYYY", `(?P<y>\d{4})`, "YY", `(?P<y>\d\d)`, "MMM", monthName, "Mmm", monthName, "mmm", monthName, "MM", `(?P<m>\d\d)`, "DD", `(?P<d>\d\d)`,
	)
	finds, err := regexp.Compile(`(?:^|\D)` + groups.Replace(regexp.QuoteMeta(n.form)) + `(?:\D|$)`)
	n.finds = finds
	if err != nil || finds.NumSubexp() != 3 || min(finds.SubexpIndex("y"), finds.SubexpIndex("m"), finds.SubexpIndex("d")) < 0 {
		return fmt.Errorf("%q is not the form of a date; write it like YYYY-MM-DD or prices_DDMMYY", text)
	}
	return nil
}

// Given reports whether the profile has a form.
func (n DateForm) Given() bool { return n.finds != nil }

// Date looks in the last part of the name first, then in the archive or
// folders around it.
func (n DateForm) Date(name string) (reference.Date, error) {
	for rest := name; rest != filepath.Dir(rest); rest = filepath.Dir(rest) {
		if m := n.finds.FindStringSubmatch(filepath.Base(rest)); m != nil {
			part := func(group string) string { return m[n.finds.SubexpIndex(group)] }
			if date := dateOf(part("y"), part("m"), part("d")); date != 0 {
				return date, nil
			}
		}
	}
	return 0, fmt.Errorf("%s: the name holds no date of the form %s; rename the file, or change the profile's trade_date_from_name", name, n.form)
}

func dateOf(year, month, day string) reference.Date {
	date, _ := cell.Style{DateOrder: cell.DayFirst}.Date(day + "/" + month + "/" + year) // What is no date stays zero.
	return date
}

var (
	dateInName = lazy.Regexp(`(?:^|\D)((?:19|20)\d\d)([-_.]?)([01]\d)[-_.]?([0-3]\d)(?:\D|$|\d{4}(?:\d\d)?\b)`)
	// The year and the month are whole folders, and the day is one too or names the file.
	dateInFolders = lazy.Regexp(`(?:^|[/=:!])((?:19|20)\d\d)/(?:month=)?([01]\d)/(?:day=)?([0-3]\d)(?:\.[A-Za-z][^/]*)?$`)
)

// DateIn returns the last date that a path shows with its year first, and its
// form. The date is zero if there is none.
func DateIn(name string) (date reference.Date, form string) {
	for rest := filepath.ToSlash(name); rest != path.Dir(rest); rest = path.Dir(rest) {
		for _, m := range slices.Backward(dateInName().FindAllStringSubmatch(path.Base(rest), -1)) {
			if date := dateOf(m[1], m[3], m[4]); date != 0 {
				return date, strings.Join([]string{"YYYY", "MM", "DD"}, m[2])
			}
		}
		if m := dateInFolders().FindStringSubmatch(rest); m != nil {
			return dateOf(m[1], m[2], m[3]), "YYYY/MM/DD"
		}
	}
	return 0, ""
}

// Partition is a folder named key=value, which stands for a column.
type Partition struct{ Key, Value string }

// Partitions returns those of a path; of two with one key, the inner. Folders
// for a year, a month and a day make one date, and say nothing apart.
func Partitions(name string) []Partition {
	var all []Partition
	calendar := map[string]string{}
	folders := strings.Split(filepath.ToSlash(name), "/")
	for _, folder := range folders[:len(folders)-1] {
		key, value, ok := strings.Cut(folder, "=")
		key = key[strings.LastIndexAny(key, ":!")+1:] // An archive's name may stand before it.
		if !ok || key == "" {
			continue
		}
		if plain, err := url.PathUnescape(value); err == nil {
			value = plain
		}
		if value == "__HIVE_DEFAULT_PARTITION__" {
			value = ""
		}
		part, isSmallNumber := Fold(key), exact.Digits(value) && len(value) <= 2
		if part == "year" || (part == "month" || part == "day") && isSmallNumber {
			calendar[part] = value
			continue
		}
		all = append(slices.DeleteFunc(all, func(p Partition) bool { return p.Key == key }), Partition{key, value})
	}
	if date := dateOf(calendar["year"], calendar["month"], calendar["day"]); date != 0 {
		all = append(all, Partition{"date", date.String()})
	}
	return all
}
