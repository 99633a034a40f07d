import { type Database, Model } from "./model.ts";

export class TimestampedModel extends Model {
  // Without `declare`, these fields would erase what the base's constructor has loaded.
  declare createdAt?: Date;
  declare updatedAt?: Date;

  override save(db: Database): void {
    const { createdAt, updatedAt } = this;
    this.updatedAt = db.now();
    this.createdAt ??= this.updatedAt;
    try {
      super.save(db);
    } catch (error) {
      Object.assign(this, { createdAt, updatedAt });
      throw error;
    }
  }
}
