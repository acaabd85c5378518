// Package nogo stops godog from running "go env" while the program starts.
//
// godog does so in a package initializer, for a feature that rulecheck does not
// use. That would double the time of a small check, and run whatever "go" is on
// a user's PATH. Go initializes ready packages in the order of their import
// paths, and godog waits for text/template, which sorts after this package. So
// this one runs first, and hides PATH until Restore. It must import only os.
package nogo

import "os"

var path, hadPath = os.LookupEnv("PATH")

func init() { _ = os.Unsetenv("PATH") } // Failing only lets godog have its way.

// Restore puts PATH back.
func Restore() {
	if hadPath {
		_ = os.Setenv("PATH", path) // It held this value a moment ago.
	}
}
