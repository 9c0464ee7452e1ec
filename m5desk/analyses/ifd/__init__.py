"""The ideal free distribution of fishing effort among areas."""
