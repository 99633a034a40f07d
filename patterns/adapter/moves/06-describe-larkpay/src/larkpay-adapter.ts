export interface LarkpayClient {
  createPayment(request: {
    source: string;
    amount: number;
  }): Promise<{ id: string; amount: number }>;
}
