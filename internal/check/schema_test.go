package check

import (
	"path/filepath"
	"testing"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
)

func TestSchemasFitTheFiles(t *testing.T) {
	schema := testkit.Schema[profile.Profile](t, "schemas/profile.schema.json", "rulecheck profile", true)
	for _, name := range profile.BuiltinNames() {
		testkit.Must(t, schema(testkit.Read(t, filepath.Join("../feed/profile/builtin", name+".yaml"))))
	}
	testkit.Must(t, schema("{version: 1, scales: {strike: 100}}"))
	testkit.Refused(t, schema("{version: 1, columns: {strik: K}}"), "strik")
}
