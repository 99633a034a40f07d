import * as naive from "./naive/index.ts";
import {
  Alert,
  type Channel,
  DigestAlert,
  OutageAlert,
  SmsChannel,
  type SmsGateway,
} from "./refactored/index.ts";

const gateway: SmsGateway = { text: async (_phone, text) => console.log(`  sms   ${text}`) };
const onCall = "+447700900123";

console.log("The naive code has a class for each pair, such as an outage by SMS:");
await naive.smsAlerts(gateway, onCall).outage.raise("api", "disk full");

// Written here, by a caller who knows of no kind.
const chat: Channel = {
  async deliver({ title, lines, urgent }) {
    console.log(`  chat  ${urgent ? "@here " : ""}*${title}* ${lines.join(" / ")}`);
  },
};

console.log("\nOne new channel serves both kinds:");
await new OutageAlert(chat).raise("api", "disk full");
const digest = new DigestAlert(chat);
digest.note("backup was slow");
digest.note("queue is growing");
await digest.flush();

// And this by one who knows of no channel.
class ExpiryAlert extends Alert {
  warn(domain: string, days: number): Promise<void> {
    const lines = [`${domain} has ${days} days left`];
    return this.channel.deliver({ title: "Certificate", lines, urgent: days < 7 });
  }
}

console.log("\nOne new kind goes out on the old channel and the new:");
for (const channel of [new SmsChannel(gateway, onCall), chat]) {
  await new ExpiryAlert(channel).warn("example.com", 3);
}
