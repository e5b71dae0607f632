package fulltcp

// oneWayOptions are the variables of Agent/TCP that two-way TCP inherits and, as
// in ns-2, does not use. Scripts set them all the same.
type oneWayOptions struct {
	_ bool    `ns:"timerfix_=true" help:"for one-way TCP only"`
	_ bool    `ns:"aggressive_maxburst_=1" help:"for one-way TCP only"`
	_ int     `ns:"control_increase_=0" help:"for one-way TCP only"`
	_ bool    `ns:"useHeaders_=true" help:"for one-way TCP only"`
	_ int     `ns:"max_connects_=-1" help:"for one-way TCP only"`
	_ bool    `ns:"bugFix_ts_=false" help:"for one-way TCP only"`
	_ bool    `ns:"bugfix_ss_=1" help:"for one-way TCP only"`
	_ int     `ns:"singledup_=1" help:"for one-way TCP only"`
	_ bool    `ns:"noFastRetrans_=false" help:"for one-way TCP only"`
	_ bool    `ns:"exitFastRetrans_=true" help:"for one-way TCP only"`
	_ bool    `ns:"lessCareful_=false" help:"for one-way TCP only"`
	_ bool    `ns:"bugFix_ack_=false" help:"for one-way TCP only"`
	_ int     `ns:"numdupacksFrac_=-1" help:"for one-way TCP only"`
	_ bool    `ns:"oldCode_=false" help:"for one-way TCP only"`
	_ bool    `ns:"LimTransmitFix_=false" help:"for one-way TCP only"`
	_ int     `ns:"eln_=0" help:"for one-way TCP only"`
	_ int     `ns:"eln_rxmit_thresh_=1" help:"for one-way TCP only"`
	_ bool    `ns:"frto_enabled_=0" help:"for one-way TCP only"`
	_ bool    `ns:"sfrto_enabled_=0" help:"for one-way TCP only"`
	_ int     `ns:"spurious_response_=1" help:"for one-way TCP only"`
	_ int     `ns:"QOption_=0" help:"for one-way TCP only"`
	_ int     `ns:"EnblRTTCtr_=0" help:"for one-way TCP only"`
	_ bool    `ns:"qs_enabled_=false" help:"for one-way TCP only"`
	_ int     `ns:"rate_request_=0" help:"for one-way TCP only"`
	_ int     `ns:"qs_request_mode_=1" help:"for one-way TCP only"`
	_ int     `ns:"qs_thresh_=4" help:"for one-way TCP only"`
	_ int     `ns:"qs_rtt_=50" help:"for one-way TCP only"`
	_ bool    `ns:"tcp_qs_recovery_=true" help:"for one-way TCP only"`
	_ bool    `ns:"print_request_=false" help:"for one-way TCP only"`
	_ bool    `ns:"CoarseTimer_=0" help:"for one-way TCP only"`
	_ bool    `ns:"updated_rttvar_=true" help:"for one-way TCP only"`
	_ int     `ns:"numdupacks_=3" help:"for one-way TCP only"`
	_ float64 `ns:"windowThresh_=0.002" help:"for one-way TCP only"`
	_ bool    `ns:"old_ecn_=0" help:"for one-way TCP only"`
	_ bool    `ns:"ts_resetRTO_=false" help:"for one-way TCP only"`
}

// unusedByBay are the further variables that [Bay] inherits or declares, and does not use.
type unusedByBay struct {
	_ bool `ns:"ecn_=0" help:"unused, as in ns-2"`
	_ bool `ns:"SetCWRonRetransmit_=true" help:"unused, as in ns-2"`
	_ int  `ns:"maxburst_=0" help:"unused, as in ns-2"`
	_ bool `ns:"slow_start_restart_=true" help:"unused, as in ns-2"`
	_ bool `ns:"restart_bugfix_=true" help:"unused, as in ns-2"`
	_ int  `ns:"tcpip_base_hdr_size_=40" help:"unused, as in ns-2"`
	_ int  `ns:"ts_option_size_=10" help:"unused, as in ns-2"`
	_ bool `ns:"pipectrl_=false" help:"unused, as in ns-2"`
	_ bool `ns:"open_cwnd_on_pack_=true" help:"unused, as in ns-2"`
	_ bool `ns:"halfclose_=false" help:"unused, as in ns-2"`
	_ bool `ns:"close_on_empty_=false" help:"unused, as in ns-2"`
	_ bool `ns:"reno_fastrecov_=true" help:"unused, as in ns-2"`
}
