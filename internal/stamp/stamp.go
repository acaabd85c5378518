// Package stamp gives the version and the time that mark what rulecheck writes.
package stamp

import (
	"fmt"
	"os"
	"runtime/debug"
	"strconv"
	"time"

	"rulecheck/reference"
)

// version is set by scripts/release.
var version string

// Version falls back on the version that Go recorded for this module, also when
// another program has imported it.
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range append(info.Deps, &info.Main) {
			if module.Path == "rulecheck" && module.Replace == nil && module.Version != "" && module.Version != "(devel)" {
				return module.Version
			}
		}
	}
	return "devel"
}

// Now is the time that goes into reports, and that waivers expire by.
func Now() (time.Time, error) {
	text := os.Getenv("SOURCE_DATE_EPOCH")
	if text == "" {
		return time.Now().Truncate(time.Second), nil
	}
	seconds, err := strconv.ParseUint(text, 10, 35)
	if err != nil {
		return time.Time{}, fmt.Errorf("SOURCE_DATE_EPOCH is %q; set it to a count of seconds since 1970, or unset it", text)
	}
	return time.Unix(int64(seconds), 0), nil
}

// DateInNewYork is the date that "today" stands for at a moment.
func DateInNewYork(moment time.Time) (reference.Date, error) {
	newYork, err := time.LoadLocation("America/New_York")
	if err != nil {
		return 0, err
	}
	return reference.NewDate(moment.In(newYork).Date()), nil
}
