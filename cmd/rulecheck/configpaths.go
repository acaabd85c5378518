package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
	"rulecheck/reference"
)

// A path in a config can stand for another file each day. It may hold a date, as
// {YYYY-MM-DD} or {previous:YYYYMMDD}, and the globs *, ? and [a-z].

var datePlaceholder = lazy.Regexp(`\{(?:(previous|next|today):)?((?:YYYY|YY|MMM|Mmm|mmm|MM|DD)(?:[-_./]?(?:YYYY|YY|MMM|Mmm|mmm|MM|DD))*)\}`)

// runDates are the dates that placeholders stand for, by their prefix.
type runDates map[string]reference.Date

// datesAround takes the day that is checked, and the date in New York.
func datesAround(day, today reference.Date, calendar reference.Calendar) runDates {
	return runDates{"": day, "previous": calendar.Previous(day), "next": calendar.Next(day), "today": today}
}

// inForm writes a date in a form such as YYYY-MM-DD. The name of the month is
// MMM for DEC, Mmm for Dec and mmm for dec.
func inForm(day reference.Date, form string) string {
	year, month, dayOfMonth := day.Time().Date()
	name := day.Time().Format("Jan")
	return strings.NewReplacer(
		"MMM", strings.ToUpper(name), "Mmm", name, "mmm", strings.ToLower(name),
		"YYYY", fmt.Sprintf("%04d", year), "YY", fmt.Sprintf("%02d", year%100), "MM", fmt.Sprintf("%02d", month), "DD", fmt.Sprintf("%02d", dayOfMonth),
	).Replace(form)
}

func (dates runDates) fill(pattern string) string {
	return datePlaceholder().ReplaceAllStringFunc(pattern, func(placeholder string) string {
		parts := datePlaceholder().FindStringSubmatch(placeholder)
		return inForm(dates[parts[1]], parts[2])
	})
}

// nameForms are the forms in which a date is recognised in a path, the likeliest first.
var nameForms = slices.Concat([]string{
	"YYYY-MM-DD", "YYYYMMDD", "YYYY_MM_DD", "YYYY.MM.DD", "YYYY/MM/DD", "MM-DD-YYYY", "DD-MM-YYYY", "DD.MM.YYYY", "MMDDYYYY", "DDMMYYYY", "YYMMDD",
}, inEachCase("DDMMMYYYY", "DD-MMM-YYYY", "DD_MMM_YYYY", "DD.MMM.YYYY", "YYYYMMMDD", "YYYY-MMM-DD", "YYYY_MMM_DD", "MMMDDYYYY", "MMM-DD-YYYY", "MMM_DD_YYYY", "DDMMMYY", "DD-MMM-YY", "DD_MMM_YY"))

// inEachCase gives some forms with each way of writing the month's name.
func inEachCase(forms ...string) (all []string) {
	for _, form := range forms {
		for _, name := range []string{"MMM", "Mmm", "mmm"} {
			all = append(all, strings.Replace(form, "MMM", name, 1))
		}
	}
	return all
}

// patternOf puts placeholders for the dates in a path, and a glob for a time of day
// that follows one. It returns the path itself if it has none of the dates.
func (dates runDates) patternOf(path string) string {
	for _, prefix := range []string{"", "previous", "next"} {
		for _, form := range nameForms {
			placeholder := "{" + strings.TrimPrefix(prefix+":"+form, ":") + "}"
			dated := regexp.MustCompile(`(^|\D)` + regexp.QuoteMeta(inForm(dates[prefix], form)) + `([T_-]?[0-2]\d[0-5]\d(?:[0-5]\d)?)?(\D|$)`)
			path = dated.ReplaceAllStringFunc(path, func(found string) string {
				parts := dated.FindStringSubmatch(found)
				if parts[2] != "" {
					return parts[1] + placeholder + "*" + parts[3]
				}
				return parts[1] + placeholder + parts[3]
			})
		}
	}
	return path
}

// inFolder returns the path that a config in a folder means.
func inFolder(folder, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, filepath.FromSlash(path))
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

var quoteGlobs = strings.NewReplacer("*", "[*]", "?", "[?]", "[", "[[]")

// matches returns the files that a glob in a config names, in order. A file that
// bears the very name comes first, and then nothing else does. As in a shell, a glob
// leaves out hidden files, which are often downloads in progress.
func matches(folder, glob string) ([]string, error) {
	literal := inFolder(folder, glob)
	if exists(literal) || !strings.ContainsAny(glob, "*?[") {
		return []string{literal}, nil
	}
	found, err := filepath.Glob(inFolder(quoteGlobs.Replace(folder), glob))
	if err != nil {
		return nil, fmt.Errorf("%s is no file's name, and is not a glob either; close each [ with a ]", literal)
	}
	isHidden := func(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }
	if !isHidden(glob) {
		found = slices.DeleteFunc(found, isHidden)
	}
	if len(found) == 0 {
		return nil, fmt.Errorf("no file matches %s; check that the delivery has arrived, and that --period names its day", literal)
	}
	return found, nil
}
