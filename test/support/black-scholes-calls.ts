/** By strike, from the closed form: spot 100, one year, a rate of 5% and a volatility of 20%. */
export const BLACK_SCHOLES_CALLS = { 90: 16.699448408416, 100: 10.450583572186, 110: 6.040088129724 };
