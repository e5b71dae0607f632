package main

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"nsgo/internal/gen"
)

func newGenCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "gen",
		Short:   "Write movement, traffic or a radio threshold for a wireless script",
		Example: "  ns gen movement -n 50 -M 20 -t 200 -x 1000 -y 1000 > movement.tcl",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(newMovementCommand(), newTrafficCommand(), newThresholdCommand())
	return command
}

func newMovementCommand() *cobra.Command {
	var m gen.Movement
	var model, speedType, pauseType int
	command := &cobra.Command{
		Use:   "movement",
		Short: "Write random waypoint movement, as setdest does",
		Long: "Write random waypoint movement, for a script that has $ns_, $node_() and $god_ to source.\n" +
			"The one-letter flags are those of setdest.",
		Example: "  ns gen movement -n 50 -p 2 -M 20 -t 200 -x 1000 -y 1000 --seed 7 > movement.tcl",
		Args:    cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			for _, choice := range []int{model, speedType, pauseType} {
				if choice != 1 && choice != 2 {
					return fmt.Errorf("-v, -s and -P each take 1 or 2, not %d", choice)
				}
			}
			m.SteadyState, m.NormalSpeed, m.UniformPause = model == 2, speedType == 2, pauseType == 2
			return m.Write(command.OutOrStdout())
		},
	}
	flags := command.Flags()
	flags.IntVarP(&m.Nodes, "nodes", "n", 50, "number of nodes")
	flags.Float64VarP(&m.Width, "width", "x", 1000, "metres")
	flags.Float64VarP(&m.Height, "height", "y", 1000, "metres")
	flags.Float64VarP(&m.Duration, "time", "t", 200, "seconds")
	flags.Float64VarP(&m.Pause, "pause", "p", 0, "seconds at each waypoint")
	flags.Float64VarP(&m.MinSpeed, "min-speed", "m", 0, "metres a second")
	flags.Float64VarP(&m.MaxSpeed, "max-speed", "M", 20, "metres a second")
	flags.IntVarP(&model, "model", "v", 1, "1: all nodes start with a pause; 2: they start in the steady state")
	flags.IntVarP(&speedType, "speed-type", "s", 1, "1: uniform; 2: normal")
	flags.IntVarP(&pauseType, "pause-type", "P", 1, "1: constant; 2: uniform, from 0 to twice the pause")
	flags.Float64Var(&m.Range, "range", 250, "radio range in metres, for $god_'s hop counts; 0 leaves them out")
	flags.IntVar(&m.Seed, "seed", 1, "the same seed gives the same file")
	return command
}

func newTrafficCommand() *cobra.Command {
	var t gen.Traffic
	command := &cobra.Command{
		Use:     "traffic",
		Short:   "Write random CBR or TCP connections, as cbrgen does",
		Long:    "Write random connections, for a script that has $ns_ and $node_() to source.",
		Example: "  ns gen traffic --type cbr --nodes 50 --connections 10 --rate 4 --seed 7 > traffic.tcl",
		Args:    cobra.NoArgs,
		RunE:    func(command *cobra.Command, _ []string) error { return t.Write(command.OutOrStdout()) },
	}
	flags := command.Flags()
	flags.StringVar(&t.Kind, "type", "cbr", "cbr or tcp")
	flags.IntVarP(&t.Nodes, "nodes", "n", 50, "number of nodes")
	flags.IntVarP(&t.Connections, "connections", "c", 10, "most connections; there are about three for every four nodes to choose from")
	flags.Float64Var(&t.Rate, "rate", 4, "packets a second of each CBR source")
	flags.IntVar(&t.PacketSize, "packet-size", 512, "bytes")
	flags.Float64Var(&t.LastStart, "last-start", 180, "connections start between 0 and this time")
	flags.IntVar(&t.Seed, "seed", 1, "the same seed gives the same file")
	return command
}

func newThresholdCommand() *cobra.Command {
	var t gen.Threshold
	command := &cobra.Command{
		Use:     "threshold METRES",
		Short:   "Work out the RXThresh_ that gives a radio range",
		Example: "  ns gen threshold 100\n  ns gen threshold -m Shadowing --exponent 3 --share 0.9 100",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) (err error) {
			if t.Distance, err = strconv.ParseFloat(args[0], 64); err != nil {
				return fmt.Errorf("%q is not a distance; give a number of metres", args[0])
			}
			return t.Write(command.OutOrStdout())
		},
	}
	flags := command.Flags()
	flags.StringVarP(&t.Model, "model", "m", "TwoRayGround", "FreeSpace, TwoRayGround or Shadowing")
	flags.Float64Var(&t.Power, "power", 0.28183815, "Pt_, in watts")
	flags.Float64Var(&t.Frequency, "frequency", 914e6, "freq_, in hertz")
	flags.Float64Var(&t.SystemLoss, "loss", 1, "L_, the system loss")
	flags.Float64Var(&t.TransmitGain, "tx-gain", 1, "Gt_ of the sender's antenna")
	flags.Float64Var(&t.ReceiveGain, "rx-gain", 1, "Gr_ of the receiver's antenna")
	flags.Float64Var(&t.TransmitHeight, "tx-height", 1.5, "TwoRayGround: Z_ of the sender's antenna")
	flags.Float64Var(&t.ReceiveHeight, "rx-height", 1.5, "TwoRayGround: Z_ of the receiver's antenna")
	flags.Float64Var(&t.PathLossExponent, "exponent", 2, "Shadowing: pathlossExp_")
	flags.Float64Var(&t.Deviation, "deviation", 4, "Shadowing: std_db_")
	flags.Float64Var(&t.ReferenceDistance, "reference", 1, "Shadowing: dist0_")
	flags.Float64Var(&t.Share, "share", 0.95, "Shadowing: the share of packets to be received at that distance")
	return command
}
