package main

import (
	"os"
	"strings"

	"github.com/spf13/cobra"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/output"
)

func init() { commands = append(commands, newKeygen) }

func newKeygen() *cobra.Command {
	return &cobra.Command{
		Use:   "keygen NAME",
		Short: "Make a pair of keys for signing bundles and sign-offs",
		Long: `Make a pair of Ed25519 keys for signing bundles and sign-offs. The command writes two files, and
never overwrites a file.

NAME.key is the private key. Keep it secret, and sign with it by "check --sign" or
"review sign --key".

NAME.pub is the public key. Give it to whoever must confirm your signature, for example with
"verify --key".`,
		Example: `  rulecheck keygen desk
  rulecheck check sample/faulty.csv --bundle signed.zip --sign desk.key
  rulecheck verify signed.zip --key desk.pub`,
		Args: takes(1, 1, "a name for the key files"),
		RunE: func(cmd *cobra.Command, args []string) error {
			name := strings.TrimSuffix(args[0], ".key")
			private, public, err := signing.NewKeyPair()
			if err != nil {
				return err
			}
			if err := output.RefuseExisting(name+".key", name+".pub"); err != nil {
				return err
			}
			var files output.Set
			defer files.Discard()
			err = files.WriteFile(name+".key", func(file *os.File) error {
				if err := file.Chmod(0o600); err != nil {
					return err
				}
				return output.Bytes(private)(file)
			})
			if err != nil {
				return err
			}
			if err := files.Write(name+".pub", output.Bytes(public)); err != nil {
				return err
			}
			if err := files.Commit(cmd.Context()); err != nil {
				return err
			}
			return show(cmd, "Wrote %s.key, to sign with and keep secret, and %[1]s.pub, to give to whoever verifies.\n", name)
		},
	}
}
