package linux

// unusedOptions are the variables of Agent/TCP that, as in ns-2, this sender
// does not use. They are declared again so that setting one gives a warning.
type unusedOptions struct {
	_ bool `ns:"aggressive_maxburst_=1,inert" help:"unused by Linux TCP"`
	_ int  `ns:"control_increase_=0,inert" help:"unused by Linux TCP"`
	_ bool `ns:"bugFix_=true,inert" help:"unused by Linux TCP"`
	_ bool `ns:"bugfix_ss_=1,inert" help:"unused by Linux TCP"`
	_ int  `ns:"singledup_=1,inert" help:"unused by Linux TCP"`
	_ bool `ns:"noFastRetrans_=false,inert" help:"unused by Linux TCP"`
	_ bool `ns:"exitFastRetrans_=true,inert" help:"unused by Linux TCP"`
	_ bool `ns:"lessCareful_=false,inert" help:"unused by Linux TCP"`
	_ bool `ns:"bugFix_ack_=false,inert" help:"unused by Linux TCP"`
	_ int  `ns:"numdupacks_=3,inert" help:"unused by Linux TCP"`
	_ int  `ns:"numdupacksFrac_=-1,inert" help:"unused by Linux TCP"`
	_ bool `ns:"oldCode_=false,inert" help:"unused by Linux TCP"`
	_ bool `ns:"LimTransmitFix_=false,inert" help:"unused by Linux TCP"`
	_ int  `ns:"eln_=0,inert" help:"unused by Linux TCP"`
	_ int  `ns:"eln_rxmit_thresh_=1,inert" help:"unused by Linux TCP"`
	_ bool `ns:"frto_enabled_=0,inert" help:"unused by Linux TCP"`
	_ bool `ns:"sfrto_enabled_=0,inert" help:"unused by Linux TCP"`
	_ int  `ns:"spurious_response_=1,inert" help:"unused by Linux TCP"`
	_ int  `ns:"QOption_=0,inert" help:"unused by Linux TCP"`
	_ int  `ns:"EnblRTTCtr_=0,inert" help:"unused by Linux TCP"`
	_ bool `ns:"qs_enabled_=false,inert" help:"unused by Linux TCP"`
	_ bool `ns:"old_ecn_=0,inert" help:"unused by Linux TCP"`
}
